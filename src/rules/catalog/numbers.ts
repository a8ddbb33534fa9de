import { RuleError } from "../error.ts";
import { compareDecimals, decimalsOf, isMultiple } from "../values/decimal.ts";
import { durations } from "../values/duration.ts";
import { numberFormat } from "../values/local-numbers.ts";
import { PLAIN_NUMBERS } from "../values/number-format.ts";
import { namesField } from "./arguments.ts";
import { matching, type Param, type Rule, type TextBehaviour } from "./definition.ts";
import { bounded, limitTest, onNumber } from "./number-behaviour.ts";

const LIMIT: Param[] = [{ type: "numberOrField", label: "limit" }];

function beyond(fits: (order: number) => boolean): Rule["build"] {
  return (args, context) => onNumber(context, args, { test: limitTest(context, args[0], fits) });
}

export const numbers: Rule[] = [
  {
    name: "numeric",
    title: "Number",
    help: "A number with an optional minus and decimal point. With a locale, its decimal and group marks apply, to the field's other number rules too.",
    message: "Enter a number like {example}.",
    variants: { plain: "Enter a number." },
    params: [{ type: "locale", label: "locale", optional: true }],
    examples: [
      { valid: ["-1.5", "0"], invalid: ["1,5", "1e3"] },
      { args: ["de"], valid: ["1.234,5", "0,5"], invalid: ["1.5"] },
    ],
    build([locale], context): TextBehaviour {
      const reading = context.reading(context.key);
      if (locale) reading.number = reading.number?.minutes ? durations(numberFormat(locale)) : numberFormat(locale);
      return {
        ...onNumber(context, []),
        variant: (_, scope) => (scope.isPlain() ? "plain" : undefined),
        params: () => ({ example: (reading.number ?? PLAIN_NUMBERS).example }),
      };
    },
  },
  {
    name: "integer",
    title: "Whole number",
    help: "A number without decimals, with an optional minus.",
    message: "Enter a whole number.",
    examples: [{ valid: ["42", "-7"], invalid: ["4.5", "1e3"] }],
    build: (_, context) => onNumber(context, [], { whole: true }),
  },
  {
    name: "duration",
    title: "Length of time",
    help: "Hours and minutes, written 1:30, 1h30, 90m or 1.5. The field's number rules and formulas then read it as hours.",
    message: "Enter a length of time like 1:30, 1h30, 90m or {example}.",
    examples: [{ valid: ["1:30", "1h30", "90m", "1.5"], invalid: ["1:75", "-1"] }],
    build(_, context): TextBehaviour {
      const reading = context.reading(context.key);
      reading.number = reading.number?.minutes ? reading.number : durations(reading.number ?? PLAIN_NUMBERS);
      return {
        ...onNumber(context, [], { test: (plain) => !plain.startsWith("-") }),
        params: () => ({ example: (reading.number ?? PLAIN_NUMBERS).write("1.5") }),
      };
    },
  },
  {
    name: "digits_only",
    title: "Digits only",
    help: "Nothing but the digits 0 to 9. Leading zeros are fine.",
    message: "Use only the digits 0 to 9.",
    examples: [{ valid: ["01067"], invalid: ["-1", "12 34", "１２"] }],
    build: matching(/^\d+$/),
  },
  {
    name: "min",
    title: "Smallest number",
    help: "A number no smaller than a limit or another field.",
    message: "Enter a number that is {0} or more.",
    params: LIMIT,
    examples: [{ args: ["18"], valid: ["18", "100"], invalid: ["9", "adult"] }],
    build: (args, context) => onNumber(context, args, bounded(context, "least", args[0])),
  },
  {
    name: "max",
    title: "Largest number",
    help: "A number no larger than a limit or another field.",
    message: "Enter a number that is {0} or less.",
    params: LIMIT,
    examples: [
      { args: ["100"], valid: ["100"], invalid: ["100.01"] },
      { args: ["stock"], beside: { stock: "5" }, valid: ["5"], invalid: ["6"] },
    ],
    build: (args, context) => onNumber(context, args, bounded(context, "most", args[0])),
  },
  {
    name: "between",
    title: "Number in a range",
    help: "A number between two limits or fields, both included.",
    message: "Enter a number from {0} to {1}.",
    params: [
      { type: "numberOrField", label: "least" },
      { type: "numberOrField", label: "most" },
    ],
    examples: [{ args: ["1", "10"], valid: ["1", "10"], invalid: ["0", "11"] }],
    build(args, context): TextBehaviour {
      const [least, most] = args;
      const isFixed = !args.some((arg) => namesField("numberOrField", arg));
      if (isFixed && compareDecimals(least, most) > 0) throw new RuleError("ruleError_range");
      return onNumber(context, args, bounded(context, "least", least), bounded(context, "most", most));
    },
  },
  {
    name: "greater_than",
    title: "Greater than",
    help: "A number above a limit or another field.",
    message: "Enter a number greater than {0}.",
    params: LIMIT,
    examples: [{ args: ["0"], valid: ["0.01"], invalid: ["0"] }],
    build: beyond((order) => order > 0),
  },
  {
    name: "less_than",
    title: "Less than",
    help: "A number below a limit or another field.",
    message: "Enter a number less than {0}.",
    params: LIMIT,
    examples: [{ args: ["100"], valid: ["99.9"], invalid: ["100"] }],
    build: beyond((order) => order < 0),
  },
  {
    name: "max_decimals",
    title: "Most decimal places",
    help: "A number with at most so many digits after the decimal mark.",
    message: "Enter a number with no more than {0} decimal places.",
    variants: { one: "Enter a number with no more than one decimal place." },
    params: [{ type: "count", label: "count" }],
    examples: [{ args: ["2"], valid: ["19.99", "20"], invalid: ["19.999"] }],
    build: ([most], context) => onNumber(context, [], { test: (plain) => decimalsOf(plain) <= Number(most) }),
  },
  {
    name: "multiple_of",
    title: "Multiple of",
    help: "A whole multiple of a step, reckoned exactly in decimal.",
    message: "Enter a multiple of {0}.",
    params: [{ type: "number", label: "step" }],
    examples: [{ args: ["0.1"], valid: ["0.3", "2"], invalid: ["0.35"] }],
    build([step], context): TextBehaviour {
      if (compareDecimals(step, "0") <= 0) throw new RuleError("ruleError_positive");
      return onNumber(context, [step], { test: (plain) => isMultiple(plain, step) });
    },
  },
];
