import type { Check, Dialect, FieldPlan } from "../rules/dialect.ts";
import type { RuleError } from "../rules/error.ts";
import { Args, quote, syntaxError } from "./common/args.ts";
import { lengthOf, limit } from "./common/builders.ts";
import { emailRule } from "./common/email.ts";
import { namedEntries } from "./common/entries.ts";
import { patternRule, slashed } from "./common/pattern.ts";
import { knownChecksFor, type Table } from "./common/table.ts";
import { firstFile, isRecord, itemsOf, trimmedText } from "./common/values.ts";
import { labels, listed, say } from "./common/wording.ts";

/** Keys that describe the field. Formproof places its messages itself, so the library and the paste name `display_error` as unused. */
const DESCRIPTION = ["name", "display_as", "display_error", "error"];

function textsOf(value: unknown): string[] {
  return itemsOf(value).map(trimmedText);
}

function isBlank(value: unknown): boolean {
  return textsOf(value).every((text) => text === "");
}

function each(build: Table<string>[string]): Table<unknown>[string] {
  return (args, context) => {
    const rule = build(args, context);
    return rule && { ...rule, test: (value, scope) => textsOf(value).every((text) => rule.test(text, scope, value)) };
  };
}

const count = (value: unknown): number => itemsOf(value).length;
const atLeast = limit(count, ">=", "rule_min_items");
const atMost = limit(count, "<=", "rule_max_items");
const exactly = limit(count, "=", "rule_items");

const TABLE: Table<unknown> = {
  email: each((args) => (args.values.every(Boolean) ? emailRule("regulate")() : undefined)),
  min_length: each(limit(lengthOf, ">=", "rule_min_length")),
  max_length: each(limit(lengthOf, "<=", "rule_max_length")),
  exact_length: each(limit(lengthOf, "=", "rule_length")),
  match_field: each((args) => {
    const [other] = args.fields();
    return {
      test: (text, scope) => text === scope.once(trimmedText, scope.get(other)),
      message: say("rule_same", labels(other)),
      reads: [other],
    };
  }),
  min_checked: atLeast,
  max_checked: atMost,
  exact_checked: exactly,
  min_selected: atLeast,
  max_selected: atMost,
  exact_selected: exactly,
  max_size: limit((value) => firstFile(value)?.size ?? Number.NaN, "<=", "dialect_maxBytes"),
  accepted_files: (args) => {
    const fragments = args.text("jpeg|png").split("|");
    return {
      test: (value) => fragments.some((fragment) => firstFile(value)?.type.includes(fragment)),
      message: say("rule_file_type", listed(fragments)),
    };
  },
  // JSON has no RegExp, so a profile writes one as text.
  match: each((args, context) => {
    const pattern = args.value("/^[a-z]+$/i");
    const literal = typeof pattern === "string" ? slashed(pattern) : undefined;
    return literal ? patternRule(context, literal.source, literal.flags) : patternRule(context, pattern);
  }),
};

const REQUIRED: Check = {
  rule: "required",
  args: [],
  onEmpty: true,
  test: (value) => !isBlank(value),
  message: say("rule_required"),
};

/** `error` is one message for every rule, or a message by rule. */
function withError(check: Check, error: unknown): Check {
  const text = isRecord(error) && Object.hasOwn(error, check.rule) ? error[check.rule] : error;
  return typeof text === "string" ? { ...check, message: () => text } : check;
}

export const regulate: Dialect = {
  name: "regulate",
  patternRule: "match",
  errors: "all",
  fields: namedEntries,
  compileField(field, context): FieldPlan {
    if (!isRecord(field)) throw syntaxError(field);
    const ignored: RuleError[] = [];
    const checks = Object.entries(field).flatMap(([name, value]) => {
      // Every field is required, so saying so changes nothing.
      if (DESCRIPTION.includes(name) || (name === "required" && value === true)) return [];
      const write = ([sample]: readonly unknown[]): string => `${name}: ${quote(sample)}`;
      const args = new Args(name, value === true ? [] : [value], write([value]), write);
      return knownChecksFor(args, { table: TABLE, read: (whole) => whole }, context, ignored);
    });
    return {
      checks: [REQUIRED, ...checks].map((check) => withError(check, field.error)),
      ignored,
      display: typeof field.display_as === "string" ? field.display_as : undefined,
      isEmpty: isBlank,
    };
  },
};
