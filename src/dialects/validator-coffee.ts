import type { Dialect } from "../rules/dialect.ts";
import { colonArgs, pipeEntries, withPipeHint } from "./common/args.ts";
import { lengthOf, limit, matching } from "./common/builders.ts";
import { emailRule } from "./common/email.ts";
import { patternRule } from "./common/pattern.ts";
import { checksFor, type Table } from "./common/table.ts";
import { LETTERS, LETTERS_DIGITS, NUMBER_MESSAGE } from "./common/text-rules.ts";
import { trimmedText } from "./common/values.ts";
import { say } from "./common/wording.ts";

const exact = limit(lengthOf, "=", "rule_length");

const TABLE: Table<string> = {
  required: () => ({ test: (text) => text !== "", message: say("rule_required"), onEmpty: true }),
  min: limit(lengthOf, ">=", "rule_min_length"),
  max: limit(lengthOf, "<=", "rule_max_length"),
  exact,
  // The original's spelling.
  excact: exact,
  regex: (args, context) => patternRule(context, args.text("^[a-z]+$")),
  numeric: () => ({ test: (text) => !Number.isNaN(Number(text)), message: NUMBER_MESSAGE }),
  alpha: LETTERS,
  alphanumeric: LETTERS_DIGITS,
  boolean: matching(/^(?:0|1|true|false)$/, say("rule_boolean")),
  email: emailRule("validator-coffee"),
};

export const validatorCoffee: Dialect = {
  name: "validator-coffee",
  patternRule: "regex",
  errors: "first",
  compileField: (rules, context) => ({
    checks: withPipeHint(rules, () =>
      pipeEntries(rules).flatMap((entry) => checksFor(colonArgs(entry), { table: TABLE, read: trimmedText }, context)),
    ),
    isEmpty: (value) => trimmedText(value) === "",
  }),
};
