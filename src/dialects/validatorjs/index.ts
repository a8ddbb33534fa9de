import type { Check, Dialect, FieldPlan, Words } from "../../rules/dialect.ts";
import { Args, colonArgs, colonWriter, pipeEntries, quote, withPipeHint } from "../common/args.ts";
import { checksFor } from "../common/table.ts";
import { isRecord, textOf } from "../common/values.ts";
import { shownArgument } from "../common/wording.ts";
import { isFilled } from "./relations.ts";
import { sizeRules } from "./sizes.ts";
import { TABLE } from "./table.ts";

function splitParameter(parameter: string, name: string): string[] {
  return name === "regex" ? [parameter] : parameter.split(",");
}

/** `{in: [29, 30]}` keeps the types of its parameters. */
function entryArgs(entry: unknown): Args[] {
  if (!isRecord(entry)) return [colonArgs(entry, splitParameter)];
  return Object.entries(entry).map(([name, parameter]) => {
    const typed = parameter instanceof RegExp ? String(parameter) : parameter;
    const values = typeof typed === "string" ? splitParameter(typed, name) : [typed].flat();
    return new Args(name, values, quote({ [name]: parameter }), colonWriter(name));
  });
}

/** An object below this is taken for a field's rules, and refused as such. */
const DEEPEST = 100;

function flatten(rules: object, prefix = "", depth = 0): [key: string, rules: unknown][] {
  return Object.entries(rules).flatMap(([key, value]): [string, unknown][] =>
    isRecord(value) && depth < DEEPEST ? flatten(value, `${prefix}${key}.`, depth + 1) : [[prefix + key, value]],
  );
}

function fill(template: string, words: Words, check: Check): string {
  const shown = check.args.map((argument) => shownArgument(argument, check, words));
  const [first, second] = shown;
  const placeholders = new Map([
    ["min", first],
    ["max", second],
    ["other", first],
    ["value", check.args.length > 1 ? textOf(check.args[1]) : undefined],
    ["field", first],
    ["fields", shown.join(", ")],
    [check.rule, shown.join(",")],
    ["attribute", words.field],
  ]);
  return template.replace(/:(\w+)/g, (whole, name) => placeholders.get(name) ?? whole);
}

export const validatorjs: Dialect = {
  name: "validatorjs",
  patternRule: "regex",
  errors: "all",
  paths: true,
  fields: (rules) => flatten(rules),
  compileField(rules, context): FieldPlan {
    const entries = pipeEntries(rules).flatMap(entryArgs);
    const has = (rule: string): boolean => entries.some(({ name }) => name === rule);
    const isNumeric = has("numeric") || has("integer");
    const sizes = sizeRules(isNumeric);
    const table = { ...TABLE, ...sizes };
    const isSometimes = has("sometimes");
    return {
      checks: withPipeHint(rules, () =>
        entries.flatMap((args) => checksFor(args, { table, read: (value) => value, fill }, context)),
      ),
      takesList: has("array") || (!isNumeric && Object.keys(sizes).some(has)),
      isEmpty: (value) => !Array.isArray(value) && !isFilled(value),
      isIgnored: (value) => isSometimes && value === undefined,
    };
  },
  messageKeys: (field, { rule }) => [`${rule}.${field}`],
  displayName: (name) => name.replace(/[_[]/g, " ").replaceAll("]", ""),
};
