import type { TextParams } from "../../model/text.ts";
import type { FORMULA_ERRORS } from "./texts.ts";
import type { Span } from "./tokens.ts";

/** Why a formula is refused. It is no `RuleError`, since in a page this code is a script of its own. */
export class FormulaFault extends Error {
  readonly code: keyof typeof FORMULA_ERRORS;
  readonly span: Span;
  readonly params: TextParams;
  readonly suggestion: string | undefined;

  constructor(code: FormulaFault["code"], { at, end }: Span, params: TextParams = {}, suggestion?: string) {
    super(code);
    this.code = code;
    this.span = { at, end };
    this.params = params;
    this.suggestion = suggestion;
  }
}
