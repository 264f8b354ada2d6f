import type { VNode } from 'preact';
import { MAX_WORD_LENGTH } from '../../../engine/checks.ts';
import { STYLE_NAMES, type StyleName } from '../../../engine/types.ts';
import { styleOptionsOf } from '../../../settings/changes.ts';
import { Card } from '../../components/card.tsx';
import { Choices } from '../../components/choices.tsx';
import { Switch } from '../../components/switch.tsx';
import { t } from '../../i18n.ts';
import { save, settings } from '../../state.ts';
import { previewStyle } from '../../style-preview.ts';

/** These replace the word as a whole, so there are no letters to keep. */
const WHOLE_WORD_STYLES: readonly StyleName[] = ['phrase', 'substitute', 'remove'];

export function StyleSection(): VNode {
  const style = styleOptionsOf(settings.value.style);
  const choices = STYLE_NAMES.map((name) => ({
    value: name,
    label: t(`style_${name}`),
    detail: (
      <span class="sample" aria-hidden="true">
        {previewStyle({ name }).word}
      </span>
    ),
  }));
  return (
    <>
      <Card title={t('previewTitle')}>
        <p class="preview" lang="en" aria-live="polite">
          {previewStyle(style).sentence}
        </p>
        {style.name === 'phrase' && (
          <label class="field">
            {t('phraseLabel')}
            <input
              type="text"
              name="phrase"
              value={style.text ?? ''}
              maxLength={MAX_WORD_LENGTH}
              placeholder={previewStyle({ name: 'phrase' }).word}
              onInput={(event) =>
                save({ type: 'set-style', values: { text: event.currentTarget.value || null } })
              }
            />
          </label>
        )}
        {!WHOLE_WORD_STYLES.includes(style.name) && (
          <div class="switches">
            {(['keepFirst', 'keepLast'] as const).map((option) => (
              <Switch
                key={option}
                label={t(option)}
                isOn={style[option] ?? false}
                onChange={(isOn) => save({ type: 'set-style', values: { [option]: isOn || null } })}
              />
            ))}
          </div>
        )}
      </Card>
      <div class="style-choices">
        <Choices
          label={t('styleTitle')}
          look="tiles"
          choices={choices}
          value={style.name}
          onChange={(name) => save({ type: 'set-style', values: { name } })}
        />
      </div>
    </>
  );
}
