import { nameOf, typeOf } from './natives.ts';
import { ELEMENT_NODE } from './slots.ts';

/** How an element bears on the text around it, going by its name alone: styles are costly to ask for. */
export type Flow = 'inline' | 'block' | 'aside' | 'unseen' | 'field';

const NAMES: Readonly<Record<Exclude<Flow, 'block'>, string>> = {
  inline:
    'a abbr acronym b bdi bdo big cite code data del dfn em font i ins kbd label mark nobr rb ruby s samp ' +
    'slot small span strike strong time tspan tt u var wbr',
  // Text of its own, which the text around it runs past: the reading of a ruby base.
  aside: 'rt rtc rp',
  unseen: 'script style noscript template noembed noframes',
  field: 'textarea iframe',
};

const FLOWS = new Map(
  Object.entries(NAMES).flatMap(([flow, names]) => names.split(' ').map((name) => [name, flow as Flow])),
);

export function flowOf(localName: string): Flow {
  // Custom elements are inline until a style says otherwise.
  return FLOWS.get(localName) ?? (localName.includes('-') ? 'inline' : 'block');
}

/** Of an element, or of a root, which is a block. */
export function flowIn(parent: Node | null): Flow {
  return parent && typeOf(parent) === ELEMENT_NODE ? flowOf(nameOf(parent as Element)) : 'block';
}
