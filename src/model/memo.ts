/** Works a fact out once for each node or page, and forgets it with them. */
export function memo<Key extends object, Fact>(find: (key: Key) => Fact): (key: Key) => Fact {
  const known = new WeakMap<Key, Fact>();
  return (key) => {
    const remembered = known.get(key);
    if (remembered !== undefined || known.has(key)) return remembered as Fact;
    const fact = find(key);
    known.set(key, fact);
    return fact;
  };
}

const MAX_TEXTS = 2000;

/** The same for texts, which the rows of a long form repeat. */
export function memoByText<Fact>(find: (text: string) => Fact): (text: string) => Fact {
  const known = new Map<string, Fact>();
  return (text) => {
    if (known.has(text)) return known.get(text) as Fact;
    if (known.size >= MAX_TEXTS) known.clear();
    const fact = find(text);
    known.set(text, fact);
    return fact;
  };
}
