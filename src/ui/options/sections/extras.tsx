import type { VNode } from 'preact';
import { Card } from '../../components/card.tsx';
import { Switch } from '../../components/switch.tsx';
import { t } from '../../i18n.ts';
import { save, settings } from '../../state.ts';
import { pinnable } from '../pinnable.tsx';

const CARDS = (['muteVideos', 'blurHostile', 'coverEditors'] as const).map((name) =>
  pinnable(name, () => (
    <Card>
      <Switch
        name={name}
        label={t(`extra_${name}`)}
        hint={t(`extraHint_${name}`)}
        isOn={settings.value[name]}
        onChange={(isOn) => save({ type: 'set', values: { [name]: isOn } })}
      />
    </Card>
  )),
);

export function ExtrasSection(): VNode {
  const [MuteVideos, BlurHostile, CoverEditors] = CARDS;
  return (
    <>
      <MuteVideos />
      <BlurHostile />
      <CoverEditors />
    </>
  );
}
