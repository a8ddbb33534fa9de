import { edgesOf } from "./bounds.ts";
import type { Breach, FieldFacts, Judge } from "./facts.ts";
import { nonsenseFor } from "./purposes.ts";
import { exampleTexts } from "./rule-texts.ts";
import type { Usual } from "./usual.ts";

export interface Sample {
  value: string;
  /** Why the page should refuse it. Absent for a valid value. */
  breach?: Breach;
  /** For a value on a limit, its valid neighbour. If the page refuses that too, the limit is not the reason. */
  beside?: string;
  /** What a page may do to it without being at fault. */
  excused?: "rejected" | "altered";
}

const MAX_BREACHES = 4;
/** The browser runs a page's `pattern` on what is typed, and on a long mismatch a careless one would never end. */
const MAX_MISMATCH_LENGTH = 20;
const MISFITS = ["!!!", "abc", "12345", "1.5", "-1", "a b", "x", "1900-01-01", "2999-12-31"];

/** Where the page says what it takes, refusing anything else is no surprise. */
const STATED_LIMITS: [stated: RegExp, excluded: RegExp][] = [
  [/(?:no|without|ohne|sans|sin) (?:spaces|leerzeichen|espaces?|espacios)|スペース(?:なし|不要)/i, / /],
  [
    /(?:digits|numbers) only|only (?:digits|numbers)|\d+[ -]digit|nur (?:ziffern|zahlen)|chiffres|d[ií]gitos|半角数字|数字のみ/i,
    /\D/,
  ],
  [/\b(?:ascii|a-z|latin|english letters)\b|no accents|passport|半角英/i, /[^ -~]/],
];

function ordinary(facts: FieldFacts, { usual, variants = [], fragile = [], foreign = [] }: Usual): Sample[] {
  const limits = STATED_LIMITS.filter(([stated]) => stated.test(facts.hint ?? ""));
  const samples: Sample[] = [
    ...[...variants, ...(facts.examples?.valid ?? [])].map((value) => ({ value })),
    ...fragile.map((value) => ({ value, excused: "rejected" as const })),
    ...foreign.map((value) => ({ value, excused: "altered" as const })),
  ];
  return samples.filter(({ value }) => !limits.some(([, excluded]) => excluded.test(value) && !excluded.test(usual)));
}

/** Any length or amount within their limits will do. A card number or a postcode has a shape to keep as well. */
const FREE_FORM = /^$|name$|^(?:organization|street-address|city|email|password|money|measure|quantity)$/;

function boundaries(facts: FieldFacts, judge: Judge, { usual }: Usual): Sample[] {
  const isCode = !facts.purpose && facts.type !== "number" && /\d/.test(usual);
  if (!FREE_FORM.test(facts.purpose ?? "") && facts.type !== "date") return [];
  return edgesOf(facts, usual).flatMap(([below, at, above]): Sample[] => {
    if (!below || !at || !above || judge(at)) return [];
    const [beside, other] = [below, above].filter((value) => !judge(value));
    if (!beside || other) return [];
    // The last day may be a holiday, and a longer code may be no code at all.
    const mayBeRefused = facts.type === "date" || (isCode && !facts.rules?.length);
    return [{ value: at, beside, ...(mayBeRefused && { excused: "rejected" }) }];
  });
}

function breaches(facts: FieldFacts, judge: Judge, { usual, isFounded }: Usual): Sample[] {
  const isTypable = (value: string): boolean => value.length <= (facts.maxLength ?? value.length);
  // A field that takes no whole value of its purpose holds a piece of one.
  const byPurpose = isFounded && !/^(?:number|date|month)$/.test(facts.type) ? nonsenseFor(facts) : [];
  const nonsense = byPurpose.filter(isTypable).map((value): Sample => ({ value, breach: { by: "purpose" } }));

  const nearMisses = [
    ...(facts.examples?.invalid ?? []),
    ...edgesOf(facts, usual).flat(),
    ...MISFITS,
    `${usual}!`,
    ...exampleTexts(facts, "invalid"),
  ];
  const byRule = new Map<string | undefined, Sample>();
  for (const value of nearMisses) {
    const breach = value && isTypable(value) ? judge(value) : undefined;
    // The browser will not hold a value that is not of the type, and nonsense has covered that ground.
    if (!value || !breach || breach.rule === "type" || byPurpose.includes(value)) continue;
    if (!byRule.has(breach.rule)) byRule.set(breach.rule, { value, breach });
  }
  const empty = judge("");
  return [
    ...nonsense,
    ...[...byRule.values()].slice(0, MAX_BREACHES),
    ...(empty ? [{ value: "", breach: empty }] : []),
  ];
}

/** What to try in a field whose page takes `usual`: ordinary values, values on a limit, and invalid ones. */
export function samplesFor(facts: FieldFacts, judge: Judge, usual: Usual): Sample[] {
  const valid = [...ordinary(facts, usual), ...boundaries(facts, judge, usual)].filter(({ value }) => !judge(value));
  const invalid = breaches(facts, judge, usual).filter(
    ({ value }) => !facts.pattern || value.length <= MAX_MISMATCH_LENGTH,
  );
  const seen = new Set([usual.usual]);
  return [...valid, ...invalid].filter(({ value }) => !seen.has(value) && seen.add(value));
}
