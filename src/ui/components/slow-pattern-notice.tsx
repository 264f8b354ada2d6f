import type { ComponentChildren, VNode } from 'preact';
import { t } from '../i18n.ts';
import { Icon } from './icon.tsx';

interface SlowPatternProps {
  /** The patterns, already masked. */
  readonly names: readonly string[];
  /** What to do about them. */
  readonly children: ComponentChildren;
}

export function SlowPatternNotice({ names, children }: SlowPatternProps): VNode {
  return (
    <div class="notice slow-patterns" role="alert">
      <Icon name="warning" />
      <div>
        <p>{t('slowPatternNotice')}</p>
        {names.map((name) => (
          <code key={name} dir="ltr">
            {name}
          </code>
        ))}
        {children}
      </div>
    </div>
  );
}
