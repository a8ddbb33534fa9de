import { addDays, writtenDays } from "./dates.ts";
import type { FieldFacts } from "./facts.ts";
import { resized, textsOfLength } from "./lengths.ts";

/** Three values in a row, with a limit in the middle. Which of its neighbours is valid is for a judge to say. */
export type Edge = [below: string | undefined, at: string | undefined, above: string | undefined];

const ISO_DAY = /^\d{4}-\d\d-\d\d$/;
const around = (make: (offset: number) => string | undefined): Edge => [make(-1), make(0), make(1)];

/** Without the noise that binary fractions leave. */
export const decimal = (number: number): string => String(Number(number.toPrecision(12)));

export function isNumeric(text: string | undefined): text is string {
  return Boolean(text?.trim()) && Number.isFinite(Number(text));
}

/** Every argument of the profile's rules, as text. */
export function ruleArguments({ rules = [] }: FieldFacts): string[] {
  return rules.flatMap(({ args }) => args.flat()).flatMap((arg) => (typeof arg === "object" ? [] : String(arg)));
}

function valueEdges(facts: FieldFacts, limit: string): Edge[] {
  if (isNumeric(limit)) return [around((offset) => decimal(Number(limit) + offset * (Number(facts.step) || 1)))];
  if (!ISO_DAY.test(limit)) return [];
  const written = (day: string | undefined): string | undefined =>
    facts.type === "date" || !day ? day : writtenDays([day], facts.hint ?? "YYYY-MM-DD")[0];
  return [around((offset) => addDays(limit, offset)), around((offset) => written(addDays(limit, offset)))];
}

function lengthEdges(length: number, usual: string | undefined): Edge[] {
  if (usual) return [around((offset) => resized(usual, length + offset))];
  return textsOfLength(length).map((_, alphabet) => around((offset) => textsOfLength(length + offset)[alphabet]));
}

/**
 * The values around each limit. A number in a rule may limit the value or its length, which depends on the rule
 * and its dialect, so both are offered.
 */
export function edgesOf(facts: FieldFacts, usual?: string): Edge[] {
  const fromRules = ruleArguments(facts);
  const isText = !/^(?:number|range|date)/.test(facts.type);
  const takesValues = !isText || usual === undefined || /^[\d./-]+$/.test(usual);
  const limits = takesValues ? [facts.min ?? "", facts.max ?? "", ...fromRules] : [];
  const lengths = isText ? [facts.minLength, facts.maxLength, ...fromRules.filter(isNumeric).map(Number)] : [];
  return [
    ...limits.flatMap((limit) => valueEdges(facts, limit)),
    ...lengths.flatMap((length) => (length ? lengthEdges(length, usual) : [])),
  ];
}
