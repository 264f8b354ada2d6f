import type { VNode } from 'preact';
import { settings } from '../../state.ts';
import { WordList } from '../words/word-list.tsx';

export function BlockedSection(): VNode {
  return <WordList list="blocked" entries={settings.value.blocked} />;
}

export function AllowedSection(): VNode {
  return <WordList list="allowed" entries={settings.value.allowed} />;
}
