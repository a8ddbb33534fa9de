// The rules that a column's values might be following. The engine then says how many do.
import type { RuleCall } from "../../rules/syntax.ts";
import { decimalsOf, plainNumber } from "../../rules/values/decimal.ts";
import { shapeOf, templatesLike } from "../../rules/values/template.ts";

/** A rule is proposed where this share of the values pass it. */
export const ENOUGH = 0.95;

const MOST_TEMPLATES = 3;
const MOST_CHOICES = 20;
const LONGEST_CODE = 40;
const FEWEST_FOR_RANGE = 20;

const call = (name: string, ...args: string[]): RuleCall => ({ name, args });

export const KNOWN_KINDS: RuleCall[] = ["email", "url", "iban", "uuid"].map((name) => call(name));

export const DATES: RuleCall[] = [
  call("date"),
  ...[..."/.-"]
    .flatMap((mark) =>
      [
        "DD MM YYYY",
        "MM DD YYYY",
        "D M YYYY",
        "M D YYYY",
        "YYYY MM DD",
        "YYYY M D",
        "DD MM YY",
        "MM DD YY",
        "D M YY",
        "M D YY",
      ].map((order) => order.replaceAll(" ", mark)),
    )
    .map((format) => call("date", format)),
];

/** Those with no group marks come first. One of each way of writing: `1,234.5`, `1.234,5`, `1 234,5`, `1’234.5`. */
export const NUMBERS: RuleCall[] = [
  call("integer"),
  call("numeric"),
  ...["en", "de", "fr", "de-CH"].map((locale) => call("numeric", locale)),
];

export const TIMES: RuleCall[] = [call("time"), call("duration")];

/** Each text with how often it occurs, the commonest first. */
function tally(texts: readonly string[]): [text: string, count: number][] {
  const counts = new Map<string, number>();
  for (const text of texts) counts.set(text, (counts.get(text) ?? 0) + 1);
  return [...counts].sort(([a, often], [b, asOften]) => asOften - often || (a < b ? -1 : 1));
}

/** Those that are not rare, if they are few and make up nearly all. */
function usual(texts: readonly string[], most: number, leastShare: number): string[] | undefined {
  const common = tally(texts).filter(([, count]) => count >= Math.max(2, texts.length * leastShare));
  const covered = common.reduce((sum, [, count]) => sum + count, 0);
  return common.length <= most && covered >= texts.length * ENOUGH ? common.map(([text]) => text) : undefined;
}

/** A value that is seen only a few times is taken for a slip. */
export function choices(values: readonly string[]): RuleCall | undefined {
  const listed = usual(values, MOST_CHOICES, 0.005);
  if (!listed || listed.length < 2 || values.length < listed.length * 4) return undefined;
  // Nobody could type one whose accents are stored apart.
  if (listed.some((text) => text !== text.normalize())) return undefined;
  const spellings = new Map(listed.toReversed().map((text) => [text.trim().toLowerCase(), text]));
  return { name: "in", args: listed.filter((text) => spellings.get(text.trim().toLowerCase()) === text).sort() };
}

/** Codes have digits or are in capitals. Names and sentences of a few lengths are no format. */
export function templates(values: readonly string[]): RuleCall | undefined {
  const isCode = (value: string): boolean =>
    value.length <= LONGEST_CODE && /\d|^[^a-z]+$/.test(value) && !/[a-z]{2} .*[a-z]{2}/.test(value);
  const ways = [(value: string): string => templatesLike(value)[0] ?? "", shapeOf];
  if (values.filter(isCode).length < values.length * ENOUGH) return undefined;
  const args = ways.map((way) => usual(values.map(way), MOST_TEMPLATES, 0.03)).find(Boolean);
  return args?.every((template) => /(?<!\\)[#@]/.test(template)) ? { name: "format", args } : undefined;
}

/** Digits that name something, as a postcode does, and count nothing. */
export function areDigitCodes(values: readonly string[]): boolean {
  const digits = values.filter((value) => /^\d+$/.test(value));
  const [[length = "0", count = 0] = []] = tally(digits.map(({ length }) => String(length)));
  const hasZeros = digits.filter((value) => /^0\d/.test(value)).length >= Math.max(1, digits.length * 0.01);
  return (
    digits.length >= values.length * ENOUGH && (hasZeros || (Number(length) >= 5 && count >= values.length * 0.99))
  );
}

/** The next of 1, 2, 5, 10, 20, 50 and so on. */
function roundedUp(size: number): number {
  const power = 10 ** Math.floor(Math.log10(size));
  return Number((([1, 2, 5].find((step) => step * power >= size) ?? 10) * power).toPrecision(1));
}

/** Round limits around the numbers, but for the few that lie far off. */
export function range(plains: readonly string[]): RuleCall | undefined {
  if (plains.length < FEWEST_FOR_RANGE) return undefined;
  const sorted = Float64Array.from(plains, Number).filter(Number.isFinite).sort();
  const edge = Math.floor(sorted.length * 0.02) + 1;
  const [low = 0, high = 0] = [sorted[edge], sorted.at(-edge - 1)];
  const reach = 3 * (high - low);
  const near = sorted.filter((number) => number >= low - reach && number <= high + reach && (low < 0 || number >= 0));
  const [least = 0, most = 0] = [near[0], near.at(-1)];
  if (least === most) return undefined;
  const limits = [least < 0 ? -roundedUp(-least) : least >= 1 ? 1 : 0, most > 0 ? roundedUp(most) : 0];
  return call("between", ...limits.map(plainNumber));
}

export function decimals(plains: readonly string[]): RuleCall | undefined {
  const sorted = plains.map(decimalsOf).sort((a, b) => a - b);
  const most = sorted[Math.ceil(sorted.length * 0.98) - 1] ?? 0;
  return most > 0 && most <= 4 ? call("max_decimals", String(most)) : undefined;
}
