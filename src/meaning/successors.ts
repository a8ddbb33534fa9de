import { grouped } from "../model/grouped.ts";
import type { Traits } from "../model/traits.ts";
import { likenessInCode, ownScore, type Part, partsOf, shareUnusualLimits, WEIGHTS } from "./similarity.ts";

/** A candidate needs this score, and this lead over any rival. */
const LEAST_SCORE = 0.58;
const LEAST_LEAD = 0.1;
const MOST_ROUNDS = 6;

/** Places in the earlier list to places in the present one. */
export type Pairs = Map<number, number>;

interface Candidate {
  from: number;
  to: number;
  /** From 0 to 1, as is `coded` for its name. */
  neighbours: number;
  coded: number;
  score: number;
}

/** Pairs the parts that have a name, or else a label, which is unchanged and which no other has. */
function pairUnchanged(before: Traits[], now: Traits[], pairs: Pairs): void {
  const signs = ({ name, id, label, section, kind }: Traits): string[] => [
    name ?? "",
    label ? `${name}\n${id}\n${label}\n${section}\n${kind}` : "",
  ];
  const byLabel = grouped(before, ({ label, section }) => `${label}\n${section}`);
  // A field whose name looks generated has none here, and may be the twin of one that never had any.
  const mayBeTwin = ({ name, id, label, section }: Traits = {}): boolean =>
    !name && !id && (byLabel.get(`${label}\n${section}`)?.length ?? 0) > 1;
  for (const sign of [0, 1]) {
    const taken = new Set(pairs.values());
    const old = grouped(
      [...before.keys()].filter((at) => !pairs.has(at) && !mayBeTwin(before[at])),
      (at) => signs(before[at] ?? {})[sign],
    );
    const fresh = grouped(
      [...now.keys()].filter((at) => !taken.has(at)),
      (at) => signs(now[at] ?? {})[sign],
    );
    for (const [text, [from, rival]] of old) {
      const [to, other] = (text && fresh.get(text)) || [];
      if (from !== undefined && to !== undefined && rival === undefined && other === undefined) pairs.set(from, to);
    }
  }
}

/**
 * Finds again in `now` the fields or buttons of `before`, by weighted similarity. `known` are those that were not lost.
 * Parts that no rule cares about take part too, as rivals and as neighbours. Where two candidates are close, or two
 * parts want the same one, neither is paired.
 */
export function pairUp(before: Traits[], now: Traits[], known: Pairs = new Map()): Pairs {
  const pairs = new Map(known);
  pairUnchanged(before, now, pairs);
  const taken = new Set(pairs.values());
  if (pairs.size === before.length || taken.size === now.length) return pairs;
  const [old, fresh] = [partsOf(before), partsOf(now)];
  let candidates = old
    .flatMap((part, from) =>
      pairs.has(from)
        ? []
        : fresh.flatMap((other, to) => (taken.has(to) ? [] : [{ from, to, own: ownScore(part, other) }])),
    )
    .filter(({ own }) => own > 0)
    .map((each) => ({ ...each, coded: likenessInCode(old[each.from] as Part, fresh[each.to] as Part) }));

  /** Compares the nearest parts on one side that are paired. Those between them may have come or gone. */
  const isBeside = (from: number, to: number, side: number): number => {
    let [at, atNow] = [from + side, to + side];
    while (before[at] && !pairs.has(at)) at += side;
    while (now[atNow] && !taken.has(atNow)) atNow += side;
    const isSame = before[at] ? pairs.get(at) === atNow : !now[atNow];
    return isSame ? (at - from === atNow - to ? 1 : 0.6) : 0;
  };
  const neighboursOf = (from: number, to: number): number =>
    before[from]?.kind === undefined ? 0 : (isBeside(from, to, -1) + isBeside(from, to, 1)) / 2;
  /** Whatever the scores, one property may speak plainly for another lost part: its name, its constraints or its place. */
  const fitsAnother = ({ from, to, coded, neighbours }: Candidate): boolean => {
    const [own, candidate] = [old[from], fresh[to]] as [Part, Part];
    return old.some((other, at) => {
      if (at === from || pairs.has(at) || other.traits.kind !== own.traits.kind) return false;
      const codedOther = likenessInCode(other, candidate);
      const hasItsLimits = coded < 0.5 && shareUnusualLimits(other, candidate) && !shareUnusualLimits(own, candidate);
      const isTwin = other.traits.label === own.traits.label && codedOther > coded - 0.3;
      // Where the name fits both, the place alone must decide.
      const isAsNear = codedOther > 0.6 ? neighboursOf(at, to) >= neighbours : neighboursOf(at, to) > neighbours;
      return hasItsLimits || codedOther > Math.max(0.75, coded + 0.2) || (isTwin && isAsNear);
    });
  };
  for (let round = 0; round < MOST_ROUNDS && candidates.length > 0; round++) {
    const scored = candidates.map(({ from, to, own, coded }): Candidate => {
      const neighbours = neighboursOf(from, to);
      return { from, to, neighbours, coded, score: own + WEIGHTS.neighbours * neighbours };
    });
    const [byFrom, byTo] = [grouped(scored, ({ from }) => from), grouped(scored, ({ to }) => to)];
    const clear = scored.filter((pair) => {
      const rivals = [...(byFrom.get(pair.from) ?? []), ...(byTo.get(pair.to) ?? [])].filter((rival) => rival !== pair);
      // Where two lost parts have one candidate between them, one was removed, and its place tells too little of which.
      const leadOver = (rival: Candidate): number => (byFrom.get(rival.from)?.length === 1 ? 2 : 1) * LEAST_LEAD;
      const hasTheName = (rival: Candidate): boolean => rival.coded === 1 && pair.coded < 0.5;
      const isBeaten = (rival: Candidate): boolean => rival.score <= pair.score - leadOver(rival) && !hasTheName(rival);
      return pair.score >= LEAST_SCORE && rivals.every(isBeaten) && !fitsAnother(pair);
    });
    if (clear.length === 0) break;
    for (const { from, to } of clear) {
      pairs.set(from, to);
      taken.add(to);
    }
    candidates = candidates.filter(({ from, to }) => !pairs.has(from) && !taken.has(to));
  }
  return pairs;
}
