import type { ComponentChildren, VNode } from 'preact';

interface CardProps {
  readonly title?: string;
  readonly hint?: string;
  /** Controls that stand beside the title. */
  readonly actions?: ComponentChildren;
  readonly children: ComponentChildren;
}

export function Card({ title, hint, actions, children }: CardProps): VNode {
  return (
    <section class="card stack">
      {title && (
        <div class="row">
          <div>
            <h2>{title}</h2>
            {hint && <p class="hint">{hint}</p>}
          </div>
          {actions}
        </div>
      )}
      {children}
    </section>
  );
}
