import type { Check, Dialect, FieldPlan, Words } from "../../rules/dialect.ts";
import { Args, quote, syntaxError } from "../common/args.ts";
import { checksFor } from "../common/table.ts";
import { controlText, isRecord } from "../common/values.ts";
import { fillInOrder, listed } from "../common/wording.ts";
import { TABLE } from "./table.ts";

/** `{min: [18]}` stands for the call `.min(18)`. A list of such objects can call one method twice. */
function calls(rules: unknown): Args[] {
  return [rules].flat().flatMap((methods) => {
    if (!isRecord(methods)) throw syntaxError(methods);
    return Object.entries(methods).map(([name, values]) => {
      const write = (list: readonly unknown[]): string => `${name}(${list.map(quote).join(", ")})`;
      if (!Array.isArray(values)) throw syntaxError({ [name]: values });
      return new Args(name, values, write(values), write);
    });
  });
}

function fill(template: string, _: Words, { args }: Check): string {
  return fillInOrder(
    template,
    args.map((argument) => listed([argument].flat())),
  );
}

export const jsValidator: Dialect = {
  name: "js-validator",
  patternRule: "regex",
  errors: "last",
  errorsOnParts: true,
  compileField(rules, context): FieldPlan {
    const entries = calls(rules);
    const isOptional = entries.findLast(({ name }) => name === "required")?.values[0] === false;
    return {
      checks: entries.flatMap((args) => checksFor(args, { table: TABLE, read: controlText, fill }, context)),
      isEmpty: (value) => isOptional && controlText(value).trim() === "",
    };
  },
};
