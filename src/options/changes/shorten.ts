import { shortened } from "../../model/text.ts";

const LONGEST = 300;
const CONTEXT = 40;

/** Shortens a long text so that the place where it first differs from `other` stays in view. */
export function excerptAgainst(text: string, other: string): string {
  let same = 0;
  while (same < text.length && text[same] === other[same]) same++;
  const isInView = Math.max(text.length, other.length) <= LONGEST || same < LONGEST - CONTEXT;
  return isInView ? shortened(text, LONGEST) : `…${shortened(text.slice(same - CONTEXT), LONGEST)}`;
}
