import { seeded } from "../model/random.ts";
import { textsForPattern } from "../rules/regex/samples.ts";
import { decimal, edgesOf, isNumeric } from "./bounds.ts";
import { statedDateFormat, usualDays, writtenDays } from "./dates.ts";
import type { Context, Family, FieldFacts, Judge } from "./facts.ts";
import { resized } from "./lengths.ts";
import { familiesFor } from "./purposes.ts";
import { textsForRules } from "./rule-texts.ts";

export interface Usual extends Family {
  /** False for a guess at a field of which nothing is known: what the page does with it proves nothing. */
  isFounded: boolean;
  /** The person's own value, kept where the page takes no made-up one. Nothing may be derived from it or reported. */
  isOwn?: boolean;
}

const MAX_CHOICES = 6;
const FREE_TEXT: Family = { usual: "Sample text for a test", variants: ["It's José's sample, no. 2 (a test)."] };
const GUESSES = ["Sample text", "12345", "sample123", "2", "SAMPLE", "25"];

function numbers({ min, max, step }: FieldFacts): string[] {
  const size = Number(step) || 1;
  const base = isNumeric(min) ? Number(min) : 0;
  const middle = isNumeric(max) ? [(base + Number(max)) / 2, Number(max) - size] : [];
  const onStep = (number: number): string => decimal(base + Math.round((number - base) / size) * size);
  return [...middle, 2, 25, base + size, base, 1000].map(onStep);
}

/** For the types whose format the browser fixes. */
function typedValues(facts: FieldFacts, context: Context): string[] | undefined {
  const days = usualDays(facts, context);
  const limits = [facts.min ?? "", facts.max ?? ""];
  const byType: Record<string, string[]> = {
    number: numbers(facts),
    range: numbers({ min: "0", max: "100", ...facts }),
    date: [...days, ...edgesOf(facts).flatMap(([below = "", , above = ""]) => [above, below])],
    month: days.map((day) => day.slice(0, 7)),
    week: days.map((day) => `${day.slice(0, 4)}-W50`),
    time: [`${Math.min(10 + context.position, 17)}:00`, "10:00"],
    "datetime-local": days.map((day) => `${day}T10:00`),
    color: ["#336699"],
  };
  return Object.hasOwn(byType, facts.type) ? [...(byType[facts.type] ?? []), ...limits] : undefined;
}

function* candidates(facts: FieldFacts, context: Context): Generator<Usual> {
  function* each(values: Iterable<string | undefined>, isFounded = true): Generator<Usual> {
    for (const usual of values) if (usual) yield { usual, isFounded };
  }
  const families = familiesFor(facts, context);
  const typed = typedValues(facts, context);
  const isRuled = Boolean(facts.pattern || facts.rules?.length);
  const random = seeded(`${context.seed} ${context.position}`);

  for (const family of families) yield { ...family, isFounded: true };
  yield* each(facts.examples?.valid ?? []);
  yield* each(typed ?? []);
  if (statedDateFormat(facts.hint)) yield* each(writtenDays(usualDays(facts, context), facts.hint));
  if (facts.type === "textarea") yield { ...FREE_TEXT, isFounded: true };
  for (const { usual } of families)
    yield* each(
      [facts.minLength, facts.maxLength].map((length) => resized(usual, length ?? 0)),
      false,
    );
  yield* each(textsForRules(facts, context), false);
  if (families.length === 0) {
    if (/numeric|decimal|tel/.test(`${facts.inputMode} ${facts.type}`)) yield* each(["12345", "2"], false);
    yield* each(GUESSES, false);
  }
  if (facts.pattern) yield* each(textsForPattern(facts.pattern, random), false);
  if (isRuled || facts.minLength || facts.maxLength) yield* each(edgesOf(facts).flat(), false);
}

/** Values that pass the field's constraints and profile rules, the most natural first. */
export function usualValues(facts: FieldFacts, judge: Judge, context: Context): Usual[] {
  const found = new Map<string, Usual>();
  for (const candidate of candidates(facts, context)) {
    // Once there is a value with a reason behind it, guesses could only be worse.
    if (!candidate.isFounded && [...found.values()].some(({ isFounded }) => isFounded)) break;
    if (!found.has(candidate.usual) && !judge(candidate.usual)) found.set(candidate.usual, candidate);
    if (found.size === MAX_CHOICES) break;
  }
  return [...found.values()];
}
