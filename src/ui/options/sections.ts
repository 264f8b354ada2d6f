import type { FunctionComponent } from 'preact';
import type { IconName } from '../components/icon.tsx';
import { SitesSection } from './sections/sites.tsx';
import { StrictnessSection } from './sections/strictness.tsx';
import { StyleSection } from './sections/style.tsx';
import { AllowedSection, BlockedSection } from './sections/words.tsx';

export interface Section {
  /** The address is `options.html#<id>`. */
  readonly id: string;
  readonly icon: IconName;
  readonly title: MessageKey;
  readonly intro: MessageKey;
  readonly Content: FunctionComponent;
}

/** In the order of the menu. The first is the start page. */
export const SECTIONS: readonly Section[] = [
  {
    id: 'strictness',
    icon: 'sliders',
    title: 'strictnessTitle',
    intro: 'strictnessIntro',
    Content: StrictnessSection,
  },
  { id: 'style', icon: 'style', title: 'styleTitle', intro: 'styleIntro', Content: StyleSection },
  { id: 'blocked', icon: 'blocked', title: 'blockedTitle', intro: 'blockedIntro', Content: BlockedSection },
  { id: 'allowed', icon: 'allowed', title: 'allowedTitle', intro: 'allowedIntro', Content: AllowedSection },
  { id: 'sites', icon: 'globe', title: 'sitesTitle', intro: 'sitesIntro', Content: SitesSection },
];
