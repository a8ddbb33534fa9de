import { ERROR_TEXTS } from "../error-texts.ts";
import { FORMULA_ERRORS, FORMULA_TEXTS } from "../formula/texts.ts";
import { HINT_TEXTS } from "../values/unseen.ts";
import { PARAM_LABELS } from "./definition.ts";
import { RULES, type RuleGroup } from "./index.ts";

const GROUP_TITLES: Record<RuleGroup, string> = {
  presence: "Required fields",
  formats: "Addresses and formats",
  numbers: "Numbers",
  lengths: "Length",
  dates: "Dates and times",
  identifiers: "Payment, phone and post",
  choices: "Choices",
  comparisons: "Comparisons",
  formulas: "Calculations",
  characters: "Characters",
  files: "Files",
  advanced: "Patterns and remote checks",
};

const SHARED_TEXTS = {
  rule_invalid: "Check this value.",
  ruleText_language: "en",
  ruleText_quoted: "“{text}”",
  ruleText_sentences: "{first} {second}",
  ruleText_and: "{first} and {last}",
  ruleText_or: "{first} or {last}",
  ruleText_today: "today",
  ruleText_tomorrow: "tomorrow",
  ruleText_yesterday: "yesterday",
  ruleText_daysAhead: "{count} days from today",
  ruleText_daysAgo: "{count} days ago",
  ruleText_daysAfter: "{count} days after {field}",
  ruleText_daysBefore: "{count} days before {field}",
  ruleText_dayAfter: "the day after {field}",
  ruleText_dayBefore: "the day before {field}",
};

function prefixed(prefix: string, texts: Record<string, string> = {}): [string, string][] {
  return Object.entries(texts).map(([key, text]) => [`${prefix}_${key}`, text]);
}

/** The source of `_locales/en/rules.json`. */
export function englishTexts(): Record<string, string> {
  return Object.fromEntries([
    ...RULES.flatMap(({ name, title, help, message, variants }) => [
      [`rule_${name}`, message],
      ...prefixed(`rule_${name}`, { ...variants, title, help }),
    ]),
    ...prefixed("ruleGroup", GROUP_TITLES),
    ...prefixed("ruleParam", PARAM_LABELS),
    ...Object.entries({ ...SHARED_TEXTS, ...HINT_TEXTS, ...ERROR_TEXTS, ...FORMULA_ERRORS, ...FORMULA_TEXTS }),
  ]);
}
