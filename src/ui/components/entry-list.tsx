import type { ComponentChildren, VNode } from 'preact';
import { useRef, useState } from 'preact/hooks';
import { t } from '../i18n.ts';
import { isRevealed, mask, shown } from '../mask.ts';
import { Card } from './card.tsx';
import { Icon } from './icon.tsx';
import { Switch } from './switch.tsx';

const PAGE_SIZE = 50;

interface EntryListProps<Entry> {
  readonly title: string;
  readonly emptyText: string;
  readonly entries: readonly Entry[];
  readonly textOf: (entry: Entry) => string;
  readonly keyOf?: (entry: Entry) => string;
  /** `label` for addresses, in which words run together. */
  readonly mode?: 'text' | 'label';
  /** `name` is the entry's text, masked if need be. */
  readonly controlsOf?: (entry: Entry, name: string) => ComponentChildren;
  readonly onRemove: (entry: Entry) => void;
}

/** A list of the user's own entries, masked, drawn a page at a time. */
export function EntryList<Entry>(props: EntryListProps<Entry>): VNode {
  const { entries, textOf, keyOf = textOf, mode } = props;
  const [limit, setLimit] = useState(PAGE_SIZE);
  const container = useRef<HTMLDivElement>(null);
  const visible = entries.slice(0, limit);
  const hasMasked = visible.map(textOf).some((text) => mask(text, mode) !== text);

  function remove(entry: Entry, button: HTMLElement): void {
    // Focus would otherwise be lost with the row.
    const row = button.closest('li');
    const neighbour = row?.nextElementSibling ?? row?.previousElementSibling;
    (neighbour?.querySelector<HTMLElement>('.remove') ?? container.current)?.focus();
    props.onRemove(entry);
  }

  const reveal = (
    <Switch label={t('showMasked')} isOn={isRevealed.value} onChange={(isOn) => (isRevealed.value = isOn)} />
  );
  return (
    <Card title={props.title} actions={hasMasked && reveal}>
      <div ref={container} tabIndex={-1}>
        {entries.length === 0 ? (
          <p class="empty">{props.emptyText}</p>
        ) : (
          <ul class="rows entries">
            {visible.map((entry) => {
              const name = shown(textOf(entry), mode);
              return (
                <li key={keyOf(entry)}>
                  <bdi>{name}</bdi>
                  {props.controlsOf?.(entry, name)}
                  <button
                    type="button"
                    class="button quiet remove"
                    aria-label={t('remove', name)}
                    onClick={(event) => remove(entry, event.currentTarget)}
                  >
                    <Icon name="close" />
                  </button>
                </li>
              );
            })}
          </ul>
        )}
      </div>
      {entries.length > limit && (
        <button type="button" class="button" onClick={() => setLimit(limit * 2)}>
          {t('showMore', entries.length - limit)}
        </button>
      )}
    </Card>
  );
}
