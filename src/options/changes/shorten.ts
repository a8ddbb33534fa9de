const LONGEST = 300;
const CONTEXT = 40;

export function shortened(text: string, length = LONGEST): string {
  return text.length > length ? `${text.slice(0, length)}…` : text;
}

/** Shortens a long text so that the place where it first differs from `other` stays in view. */
export function excerptAgainst(text: string, other: string): string {
  let same = 0;
  while (same < text.length && text[same] === other[same]) same++;
  const isInView = Math.max(text.length, other.length) <= LONGEST || same < LONGEST - CONTEXT;
  return isInView ? shortened(text) : `…${shortened(text.slice(same - CONTEXT))}`;
}
