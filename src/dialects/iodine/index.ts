import type { Check, Dialect, FieldPlan, Words } from "../../rules/dialect.ts";
import { Args, colonArgs, colonWriter, quote, syntaxError } from "../common/args.ts";
import { checksFor } from "../common/table.ts";
import { isRecord, textOf } from "../common/values.ts";
import { say } from "../common/wording.ts";
import { isMissing, shownTime, TABLE } from "./table.ts";

/** A key that the data lacks fails, whatever its rules. */
const PRESENT: Check = {
  rule: "present",
  args: [],
  onEmpty: true,
  test: (value) => value !== undefined,
  message: say("rule_required"),
};

function entryArgs(entry: unknown): Args {
  if (!isRecord(entry)) return colonArgs(entry);
  if (typeof entry.rule !== "string") throw syntaxError(entry);
  return new Args(entry.rule, entry.param === undefined ? [] : [entry.param], quote(entry), colonWriter(entry.rule));
}

function fill(template: string, words: Words, { rule, args: [parameter] }: Check): string {
  const shown = /^(?:after|before)(?:OrEqual)?$/.test(rule) ? shownTime(parameter)(words) : textOf(parameter ?? "");
  return template.replace(/\[(FIELD|PARAM)\]/g, (_, name) => (name === "FIELD" ? words.field : shown));
}

export const iodine: Dialect = {
  name: "iodine",
  patternRule: "regexMatch",
  errors: "first",
  compileField(rules, context): FieldPlan {
    if (!Array.isArray(rules)) throw syntaxError(rules);
    const entries = rules.map(entryArgs);
    const isOptional = entries[0]?.name === "optional";
    const checks = entries.flatMap((args) => checksFor(args, { table: TABLE, read: (value) => value, fill }, context));
    return {
      checks: [PRESENT, ...checks],
      takesList: entries.some(({ name }) => name === "array"),
      isEmpty: (value) => value === undefined || (isOptional && isMissing(value)),
    };
  },
  messageKeys: (field, { rule, args }) =>
    args
      .map(textOf)
      .flatMap((parameter) => [`${field}.${rule}:${parameter}`, `${field}.${rule}`, `${rule}:${parameter}`]),
  displayName: () => "Value",
};
