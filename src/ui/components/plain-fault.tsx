import type { VNode } from 'preact';

export interface FaultProps {
  readonly id?: string;
  readonly text: string | undefined;
}

/** For our own wording only, as it masks nothing. That keeps the engine out of the popup. */
export function PlainFault({ id, text }: FaultProps): VNode | null {
  return text ? (
    <p id={id} class="fault" role="alert">
      {text}
    </p>
  ) : null;
}
