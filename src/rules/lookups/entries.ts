import { distance } from "fastest-levenshtein";

/** A longer list is not gone through, so that offering an entry takes the same time however long it is. */
const MOST_COMPARED = 2000;
const LONGEST_TYPED = 100;
/** Of a script with thousands of characters, only so many are tried in place of a wrong one. */
const MOST_LETTERS = 100;
const START = 3;

function folded(text: string): string {
  return text.normalize("NFKC").trim().toLowerCase();
}

/** The texts that are one slip of the finger away. */
function* slipsOf(text: string, letters: readonly string[]): Generator<string> {
  for (let at = text.length; at >= 0; at--) {
    const [before, here, after] = [text.slice(0, at), text.charAt(at), text.slice(at + 1)];
    yield before + after;
    yield before + after.charAt(0) + here + after.slice(1);
    for (const letter of letters) yield* [before + letter + after, before + letter + here + after];
  }
}

interface Index {
  byFolded: Map<string, string>;
  byStart: Map<string, string[]>;
  letters: string[];
}

function indexOf(entries: ReadonlySet<string>): Index {
  const byFolded = new Map<string, string>();
  const byStart = new Map<string, string[]>();
  const letters = new Set<string>();
  const stride = Math.ceil(entries.size / MOST_COMPARED);
  for (const entry of entries) {
    const text = folded(entry);
    if (byFolded.size % stride === 0) for (const letter of text) letters.add(letter);
    if (!byFolded.has(text)) byFolded.set(text, entry);
    const start = stride > 1 ? text.slice(0, START) : "";
    const alike = byStart.get(start) ?? [];
    if (alike.length < MOST_COMPARED) alike.push(text);
    byStart.set(start, alike);
  }
  return { byFolded, byStart, letters: stride > 1 ? [...letters].slice(0, MOST_LETTERS) : [] };
}

/** The values that a list allows. */
export class Entries extends Set<string> {
  #index: Index | undefined;

  /** The entry that a text was most likely meant to be. */
  nearest(typed: string): string | undefined {
    if (typed.length > LONGEST_TYPED) return undefined;
    this.#index ??= indexOf(this);
    const { byFolded, byStart, letters } = this.#index;
    const text = folded(typed);
    if (byFolded.has(text)) return byFolded.get(text);
    const isLong = this.size > MOST_COMPARED;
    for (const slip of isLong ? slipsOf(text, letters) : []) if (byFolded.has(slip)) return byFolded.get(slip);
    let nearest = "";
    let least = Math.min(Math.max(2, Math.floor(text.length / 2)) + 1, text.length);
    for (const candidate of byStart.get(isLong ? text.slice(0, START) : "") ?? []) {
      const edits = distance(text, candidate);
      if (edits < least) [nearest, least] = [candidate, edits];
    }
    return nearest ? byFolded.get(nearest) : undefined;
  }
}
