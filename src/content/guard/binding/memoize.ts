const LIMIT = 2000;

/** For work on what a page declares, of which there is no end in a page that stays open all day. */
export function memoize<Input, Result>(make: (input: Input) => Result): (input: Input) => Result {
  const known = new Map<string, Result>();
  return (input) => {
    const key = JSON.stringify(input);
    if (known.size > LIMIT) known.clear();
    if (!known.has(key)) known.set(key, make(input));
    return known.get(key) as Result;
  };
}
