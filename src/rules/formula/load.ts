import { RuleError } from "../error.ts";
import { partOf, type WithParts } from "../parts.ts";
import type { Formula, FormulaContext } from "./api.ts";

/** Compiles with the host's part for formulas, which a page has only if a profile needs it. */
export function compileFormula(written: string, context: FormulaContext & WithParts, need: "truth" | "any"): Formula {
  const formula = partOf(context, "formulas").compile(written, context, need);
  if ("code" in formula) throw new RuleError(formula.code, formula);
  return formula;
}
