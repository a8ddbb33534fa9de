import { own } from "../model/own.ts";
import { RuleError } from "../rules/error.ts";
import { compileField } from "./field.ts";
import { findDialect, Setup } from "./setup.ts";
import type { CompileOptions, Host, Validator } from "./types.ts";
import { createValidator } from "./validator.ts";

/** Compiles each field's rules, written in one dialect. Throws a `RuleError` for a rule that it cannot honour. */
export function compile(rules: object, options: CompileOptions & Host): Validator {
  if (typeof rules !== "object" || rules === null) throw new RuleError("ruleError_fields");
  const dialect = findDialect(options.dialect);
  if (Array.isArray(rules) && !dialect.fields) throw new RuleError("ruleError_fields");
  const sources = (dialect.fields?.(rules) ?? Object.entries(rules)).map(([key, written]) => ({
    key,
    rules: written,
    when: own(options.when, key),
    combine: own(options.combine, key),
  }));
  const setup = new Setup(sources, options);
  return createValidator(
    setup,
    sources.map((source) => compileField(setup, source)),
  );
}
