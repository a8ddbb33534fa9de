import type { Args } from "../common/args.ts";
import { fillLabelThenArguments, parameterOf } from "../common/brackets.ts";
import type { DateComparison } from "../common/builders.ts";
import type { Rule } from "../common/table.ts";

/** A leading `=` in the parameter makes a comparison inclusive, and adds a sentence to a replacement message. */
export function inclusively(
  args: Args,
  strict: "<" | ">",
  addition: "equals_addition" | "date_addition",
  build: (comparison: DateComparison, parameter: string) => Rule<string>,
): Rule<string> {
  const parameter = parameterOf(args);
  if (!parameter.startsWith("=")) return build(strict, parameter);
  const rule = build(`${strict}=`, parameter.slice(1));
  const shown = { args: rule.args ?? [], reads: rule.reads ?? [] };
  return {
    ...rule,
    message: (words) => [rule.message(words), words.replacement(addition)?.trim()].filter(Boolean).join(" "),
    fill(template, words): string {
      const sentence = words.replacement(addition)?.trim() ?? words.translate(`dialect_${addition}`);
      return `${fillLabelThenArguments(template, words, shown)} ${sentence}`.trim();
    },
  };
}
