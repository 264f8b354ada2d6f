import type { Glance } from '../../glance/glance.ts';
import { render } from '../write/masks.ts';

/** The browser shows a dialog or notification at once, so the glance alone must judge it. */
export function maskNotice(original: string, glance: Glance, lang: string): string {
  const masks = glance
    .spans(original, lang)
    .map((span) => ({ ...span, replacement: '*'.repeat(span.end - span.start) }));
  return render({ original, masks });
}
