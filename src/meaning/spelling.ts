import { distance } from "fastest-levenshtein";

/** The number of edits between two words, where swapping two neighbouring letters is one. */
function editsBetween(one: string, other: string): number {
  const edits = distance(one, other);
  if (edits !== 2 || one.length !== other.length) return edits;
  const at = [...one].findIndex((letter, index) => letter !== other[index]);
  return one[at] === other[at + 1] && one[at + 1] === other[at] && one.slice(at + 2) === other.slice(at + 2) ? 1 : 2;
}

/** The candidate that a word most likely misspells: one edit away, or two if it is long. */
export function likelySpelling(word: string, candidates: Iterable<string>): string | undefined {
  let best: string | undefined;
  let fewest = Number.POSITIVE_INFINITY;
  for (const candidate of candidates) {
    const allowed = candidate.length > 6 ? 2 : 1;
    if (Math.abs(candidate.length - word.length) > allowed || word.length > 100) continue;
    const edits = editsBetween(word, candidate);
    if (edits <= allowed && edits < fewest) [best, fewest] = [candidate, edits];
  }
  return best;
}
