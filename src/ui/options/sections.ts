import type { FunctionComponent } from 'preact';
import type { IconName } from '../components/icon.tsx';
import { pinnable } from './pinnable.tsx';
import { BackupSection } from './sections/backup.tsx';
import { BuiltInSection } from './sections/built-in.tsx';
import { ChildSection } from './sections/child.tsx';
import { ExtrasSection } from './sections/extras.tsx';
import { LanguagesSection } from './sections/languages.tsx';
import { LockSection } from './sections/lock.tsx';
import { SitesSection } from './sections/sites.tsx';
import { StatisticsSection } from './sections/statistics.tsx';
import { StrictnessSection } from './sections/strictness.tsx';
import { StyleSection } from './sections/style.tsx';
import { TryItSection } from './sections/try-it.tsx';
import { AllowedSection, BlockedSection } from './sections/words.tsx';

export interface Section {
  /** The address is `options.html#<id>`. */
  readonly id: string;
  /** Its place in the menu. Default: `manage`. */
  readonly group?: 'filter' | 'words' | 'manage';
  readonly icon: IconName;
  readonly title: MessageKey;
  readonly intro: MessageKey;
  readonly Content: FunctionComponent;
}

/** In the order of the menu. The first is the start page. */
export const SECTIONS: readonly Section[] = [
  {
    id: 'strictness',
    group: 'filter',
    icon: 'sliders',
    title: 'strictnessTitle',
    intro: 'strictnessIntro',
    Content: StrictnessSection,
  },
  {
    id: 'style',
    group: 'filter',
    icon: 'style',
    title: 'styleTitle',
    intro: 'styleIntro',
    Content: pinnable('style', StyleSection),
  },
  {
    id: 'blocked',
    group: 'words',
    icon: 'blocked',
    title: 'blockedTitle',
    intro: 'blockedIntro',
    Content: BlockedSection,
  },
  {
    id: 'allowed',
    group: 'words',
    icon: 'allowed',
    title: 'allowedTitle',
    intro: 'allowedIntro',
    Content: AllowedSection,
  },
  {
    id: 'sites',
    group: 'filter',
    icon: 'globe',
    title: 'sitesTitle',
    intro: 'sitesIntro',
    Content: SitesSection,
  },
  {
    id: 'languages',
    group: 'filter',
    icon: 'speech',
    title: 'languagesTitle',
    intro: 'languagesIntro',
    Content: LanguagesSection,
  },
  {
    id: 'built-in',
    group: 'words',
    icon: 'book',
    title: 'builtInTitle',
    intro: 'builtInIntro',
    Content: BuiltInSection,
  },
  {
    id: 'extras',
    group: 'filter',
    icon: 'muted',
    title: 'extrasTitle',
    intro: 'extrasIntro',
    Content: ExtrasSection,
  },
  {
    id: 'try-it',
    group: 'filter',
    icon: 'flask',
    title: 'tryTitle',
    intro: 'tryIntro',
    Content: TryItSection,
  },
  {
    id: 'statistics',
    icon: 'chart',
    title: 'statisticsTitle',
    intro: 'statisticsIntro',
    Content: StatisticsSection,
  },
  { id: 'child', icon: 'child', title: 'childTitle', intro: 'childIntro', Content: ChildSection },
  { id: 'lock', icon: 'lock', title: 'lockTitle', intro: 'lockIntro', Content: LockSection },
  { id: 'backup', icon: 'archive', title: 'backupTitle', intro: 'backupIntro', Content: BackupSection },
];
