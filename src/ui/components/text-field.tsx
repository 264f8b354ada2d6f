import type { VNode } from 'preact';
import { useId, useRef, useState } from 'preact/hooks';
import { MAX_WORD_LENGTH } from '../../engine/checks.ts';
import { t } from '../i18n.ts';
import { shown } from '../mask.ts';
import { type FaultProps, PlainFault } from './plain-fault.tsx';

interface TextFieldProps {
  readonly label: string;
  readonly name: string;
  readonly value: string;
  readonly placeholder?: string;
  readonly isNumeric?: boolean;
  /** Says what is wrong with the text, if anything. Such text stays in the field, and is not passed on. */
  readonly findFault?: (text: string) => string | undefined;
  readonly onChange: (text: string) => void;
}

/** A stored value with a profane word in it is masked, and cannot be edited, until the user asks to see it. */
export function TextField({
  label,
  name,
  value,
  placeholder,
  isNumeric,
  findFault,
  onChange,
}: TextFieldProps): VNode {
  const id = useId();
  const input = useRef<HTMLInputElement>(null);
  const [draft, setDraft] = useState<string>();
  const [isUncovered, setIsUncovered] = useState(false);
  const fault = draft === undefined ? undefined : findFault?.(draft);
  const isCovered = !isUncovered && shown(value) !== value;

  function type(text: string): void {
    setIsUncovered(true);
    const isFaulty = findFault?.(text) !== undefined;
    setDraft(isFaulty ? text : undefined);
    if (!isFaulty) onChange(text);
  }

  function uncover(): void {
    setIsUncovered(true);
    input.current?.focus();
  }

  return (
    <div class="field">
      <label for={id}>{label}</label>
      <div class="field-controls">
        <input
          ref={input}
          id={id}
          type="text"
          name={name}
          dir="auto"
          value={draft ?? (isCovered ? shown(value) : value)}
          readOnly={isCovered}
          placeholder={placeholder}
          maxLength={MAX_WORD_LENGTH}
          inputMode={isNumeric ? 'numeric' : undefined}
          autocomplete="off"
          autocapitalize="off"
          spellcheck={false}
          aria-invalid={fault !== undefined}
          aria-describedby={fault && `${id}-fault`}
          onBlur={() => fault || setDraft(undefined)}
          onInput={(event) => type(event.currentTarget.value)}
        />
        {isCovered && (
          <button type="button" class="button uncover" onClick={uncover}>
            {t('showToEdit')}
          </button>
        )}
      </div>
      <Fault id={`${id}-fault`} text={fault} />
    </div>
  );
}

export function Fault({ id, text }: FaultProps): VNode {
  return <PlainFault id={id} text={text && shown(text)} />;
}
