export type Sets = ReadonlyMap<string, readonly string[]>;

const MAX_EXPANSIONS = 20_000;

/** Expands `a,b{c,d},e{$set}` into every string that it stands for, empty ones included. */
export function expandList(list: string, sets: Sets): string[] {
  let position = 0;

  function readAlternatives(): string[] {
    let alternatives = readSequence();
    while (list[position] === ',') {
      position++;
      alternatives = alternatives.concat(readSequence());
    }
    return alternatives;
  }

  function readSequence(): string[] {
    let heads = [readLiteral()];
    while (list[position] === '{') {
      const middles = readGroup();
      const tail = readLiteral();
      if (heads.length * middles.length > MAX_EXPANSIONS) {
        throw new Error(`"${list}" stands for more than ${MAX_EXPANSIONS} forms`);
      }
      const joined: string[] = [];
      for (const head of heads) for (const middle of middles) joined.push(head + middle + tail);
      heads = joined;
    }
    return heads;
  }

  function readGroup(): string[] {
    position++;
    const alternatives = readAlternatives();
    if (list[position++] !== '}') throw new Error(`a brace is not closed in "${list}"`);
    return alternatives.flatMap((item) => (item[0] === '$' ? lookUp(item.slice(1)) : item));
  }

  function readLiteral(): string {
    const start = position;
    while (position < list.length && !'{},'.includes(list[position])) position++;
    return list.slice(start, position);
  }

  function lookUp(name: string): readonly string[] {
    const set = sets.get(name);
    if (!set) throw new Error(`there is no "@set ${name}"`);
    return set;
  }

  if (!/[{}]/.test(list)) return list.split(',');
  const items = readAlternatives();
  if (position < list.length) throw new Error(`a brace is not opened in "${list}"`);
  return items;
}
