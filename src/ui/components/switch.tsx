import type { VNode } from 'preact';

interface SwitchProps {
  readonly label: string;
  readonly hint?: string;
  readonly name?: string;
  readonly isOn: boolean;
  readonly onChange: (isOn: boolean) => void;
}

export function Switch({ label, hint, name, isOn, onChange }: SwitchProps): VNode {
  return (
    <label class="switch">
      {hint ? (
        <span class="switch-text">
          <bdi>{label}</bdi> <span class="hint">{hint}</span>
        </span>
      ) : (
        label
      )}
      <input
        name={name}
        type="checkbox"
        checked={isOn}
        onChange={(event) => onChange(event.currentTarget.checked)}
      />
    </label>
  );
}
