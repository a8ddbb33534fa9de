import type { FieldPlan } from "../rules/dialect.ts";
import { inRule, RuleError } from "../rules/error.ts";
import type { Formula } from "../rules/formula/api.ts";
import { figuresIn } from "../rules/formula/figures.ts";
import { compileFormula } from "../rules/formula/load.ts";
import { takesFormula } from "../rules/syntax.ts";
import { replacements } from "./messages.ts";
import type { FieldSource, Setup } from "./setup.ts";

export function formulaContext(setup: Setup, key: string): Parameters<typeof compileFormula>[1] {
  return { key, rowKey: key, parts: setup.options.parts, reading: (other) => setup.reading(other) };
}

/** The figures that a field's messages can show, by their expressions. */
export function compileFigures(setup: Setup, source: FieldSource, plan: FieldPlan): Map<string, Formula | undefined> {
  const { key } = source;
  const figures = new Map<string, Formula | undefined>();
  for (const check of plan.checks) {
    const message = replacements(setup, source, check, key).find(Boolean) ?? "";
    for (const written of (typeof message === "string" ? [message] : Object.values(message)).flatMap(figuresIn)) {
      try {
        figures.set(
          written,
          inRule(`{=${written}}`, () => compileFormula(written, formulaContext(setup, key), "any")),
        );
      } catch (error) {
        // Messages from before there were formulas may hold `{=` as mere text.
        if (!(error instanceof RuleError) || plan.checks.some(({ rule }) => takesFormula(rule))) throw error;
        figures.set(written, undefined);
      }
    }
  }
  return figures;
}
