import { RuleError } from "../error.ts";
import { countGraphemes } from "../values/graphemes.ts";
import { countWords } from "../values/text.ts";
import type { Param, Rule, TextBehaviour } from "./definition.ts";

const COUNT: Param[] = [{ type: "count", label: "count" }];

/** Nobody counts by eye beyond this, and nobody needs the exact count of a pasted book. */
const TOLD_COUNTS = { least: 16, most: 100_000 };

function tellCount(count: (text: string) => number): TextBehaviour["explain"] {
  return (text, _, translate, quote) => {
    if (!quote || text.length < TOLD_COUNTS.least || text.length > TOLD_COUNTS.most) return undefined;
    return translate("ruleHint_count", { count: count(text) });
  };
}

function characters(least: number, most = Number.POSITIVE_INFINITY): TextBehaviour {
  if (least > most) throw new RuleError("ruleError_range");
  return { length: { least, most }, explain: tellCount(countGraphemes) };
}

function words(least: number, most = Number.POSITIVE_INFINITY): TextBehaviour {
  return {
    text(text): boolean {
      const count = countWords(text);
      return count >= least && count <= most;
    },
    explain: tellCount(countWords),
  };
}

export const lengths: Rule[] = [
  {
    name: "min_length",
    title: "Shortest length",
    help: "At least so many characters, as a person counts them: an emoji or an accented letter is one.",
    message: "Enter at least {0} characters.",
    params: COUNT,
    examples: [{ args: ["2"], valid: ["ab"], invalid: ["a", "😀"] }],
    build: ([least]) => characters(Number(least)),
  },
  {
    name: "max_length",
    title: "Longest length",
    help: "At most so many characters, as a person counts them.",
    message: "Use no more than {0} characters.",
    variants: { one: "Use only one character." },
    params: COUNT,
    examples: [{ args: ["3"], valid: ["abc", "👍🏽👍🏽👍🏽"], invalid: ["abcd"] }],
    build: ([most]) => characters(0, Number(most)),
  },
  {
    name: "length",
    title: "Exact length",
    help: "Exactly so many characters, as a person counts them.",
    message: "Enter exactly {0} characters.",
    variants: { one: "Enter exactly one character." },
    params: COUNT,
    examples: [{ args: ["4"], valid: ["café"], invalid: ["tea"] }],
    build: ([count]) => characters(Number(count), Number(count)),
  },
  {
    name: "length_between",
    title: "Length in a range",
    help: "A number of characters between two limits, both included.",
    message: "Enter {0} to {1} characters.",
    params: [
      { type: "count", label: "least" },
      { type: "count", label: "most" },
    ],
    examples: [{ args: ["2", "4"], valid: ["ab", "abcd"], invalid: ["a", "abcde"] }],
    build: ([least, most]) => characters(Number(least), Number(most)),
  },
  {
    name: "min_words",
    title: "Fewest words",
    help: "At least so many words, which are whatever stands between white space.",
    message: "Enter at least {0} words.",
    params: COUNT,
    examples: [{ args: ["2"], valid: ["Ann Lee"], invalid: ["Ann", "Ann-Marie"] }],
    build: ([least]) => words(Number(least)),
  },
  {
    name: "max_words",
    title: "Most words",
    help: "At most so many words.",
    message: "Use no more than {0} words.",
    variants: { one: "Use only one word." },
    params: COUNT,
    examples: [{ args: ["2"], valid: ["Ann Lee"], invalid: ["Ann Marie Lee"] }],
    build: ([most]) => words(0, Number(most)),
  },
  {
    name: "words",
    title: "Exact number of words",
    help: "Exactly so many words.",
    message: "Enter exactly {0} words.",
    variants: { one: "Enter exactly one word." },
    params: COUNT,
    examples: [{ args: ["3"], valid: ["red green blue"], invalid: ["red green"] }],
    build: ([count]) => words(Number(count), Number(count)),
  },
];
