import { FormulaFault } from "./faults.ts";
import { keyIn, type Token, tokensOf } from "./tokens.ts";

const LONGEST = 2000;
const DEEPEST = 50;

/** What people who know spreadsheets or code write, and what it is here. */
const USUAL_SLIPS: Readonly<Record<string, string>> = {
  "==": "=",
  "=<": "<=",
  "=>": ">=",
  "≤": "<=",
  "≥": ">=",
  "≠": "<>",
  "×": "*",
  "÷": "/",
  "−": "-",
  "%": "/ 100",
  "&&": "and",
  "&": "and",
  "||": "or",
  "!": "not",
  ";": ",",
  "[": "{",
  "'": '"',
  "“": '"',
  "„": '"',
};

function strayFault(token: Token): FormulaFault {
  const { written } = token;
  if (written === '"') return new FormulaFault("formulaError_quote", token);
  if (written === "{") return new FormulaFault("formulaError_brace", token);
  if (written === "|") return new FormulaFault("formulaError_pipe", token);
  return new FormulaFault("formulaError_stray", token, { text: written }, USUAL_SLIPS[written]);
}

/** A key such as `items[0].qty` is several tokens, of which the first is a word. */
function bareFault(formula: string, { at }: Token): FormulaFault {
  const name = /^(?:[\p{L}\p{M}\p{N}_.]|\[[^\]]*\])+/u.exec(formula.slice(at))?.[0] ?? "";
  return new FormulaFault("formulaError_bare", { at, end: at + name.length }, {}, `{${name}}`);
}

function checkToken(formula: string, token: Token, next: Token | undefined): void {
  const { kind, written } = token;
  if (kind === "stray") throw strayFault(token);
  if (kind === "date") throw new FormulaFault("formulaError_date", token, {}, `"${written}"`);
  if (kind === "field" && keyIn(token) === "") throw new FormulaFault("formulaError_noField", token);
  if (kind !== "word" || next?.written === "(" || /^(?:and|or|not|true|false)$/i.test(written)) return;
  if (/^today$/i.test(written)) throw new FormulaFault("formulaError_arguments", token, { example: "today()" });
  throw bareFault(formula, token);
}

const isInfix = ({ written }: Token): boolean => /^(?:and|or|[-+*/<>=!]+)$/i.test(written);
const isPrefix = ({ written }: Token): boolean => /^(?:not|-)$/i.test(written);
const isFunction = (token: Token | undefined): boolean =>
  token?.kind === "word" && !/^(?:and|or|not|true|false)$/i.test(token.written);

/** Follows the brackets that are open, and whether each holds a function's arguments. */
class Brackets {
  readonly #open: { token: Token; isCall: boolean }[] = [];

  follow(token: Token, before: Token | undefined): void {
    if (token.written === "(" && this.#open.push({ token, isCall: isFunction(before) }) > DEEPEST)
      throw new FormulaFault("formulaError_depth", token, { limit: DEEPEST });
    if (token.written === ")" && !this.#open.pop()) throw new FormulaFault("formulaError_unopened", token);
    if (token.written === "," && !this.#open.at(-1)?.isCall) throw new FormulaFault("formulaError_comma", token);
  }

  end(): void {
    const last = this.#open.at(-1);
    if (last) throw new FormulaFault("formulaError_unclosed", last.token);
  }
}

/** Whether an operand comes after this token, given that one was due. */
function afterOperand(token: Token, [beforeThat, before]: (Token | undefined)[], next: Token | undefined): boolean {
  const { written } = token;
  if (written === ")" && before?.written === "(" && isFunction(beforeThat)) return false;
  if (/^not$/i.test(written) && before && !/^(?:and|or|not|[(,])$/i.test(before.written))
    throw new FormulaFault("formulaError_not", token);
  if (isPrefix(token) || isFunction(token) || written === "(") return true;
  if (isInfix(token) && token.kind === "word" && next?.written === "(")
    throw new FormulaFault("formulaError_between", token, { text: written });
  if (isInfix(token) || token.kind === "sign") throw new FormulaFault("formulaError_operand", token);
  return false;
}

/**
 * A formula's tokens, once they are in a possible order. The parser would take much that is no formula, such as
 * `a.b` or `max(1 2)`, and its own errors are in English and name no remedy.
 */
export function soundTokens(formula: string): Token[] {
  if (formula.length > LONGEST)
    throw new FormulaFault("formulaError_length", { at: LONGEST, end: formula.length }, { limit: LONGEST });
  // A spreadsheet's formula starts with an equals sign.
  const tokens = tokensOf(formula).filter(({ written }, index) => index > 0 || written !== "=");
  const brackets = new Brackets();
  let isOperandDue = true;
  let prefixes = 0;
  for (const [index, token] of tokens.entries()) {
    const [before, next] = [tokens[index - 1], tokens[index + 1]];
    checkToken(formula, token, next);
    brackets.follow(token, before);
    prefixes = isPrefix(token) ? prefixes + 1 : 0;
    if (prefixes > DEEPEST) throw new FormulaFault("formulaError_depth", token, { limit: DEEPEST });
    if (isOperandDue) isOperandDue = afterOperand(token, [tokens[index - 2], before], next);
    else if (isInfix(token) || token.written === ",") isOperandDue = true;
    else if (token.written !== ")") throw new FormulaFault("formulaError_operator", token, { text: token.written });
  }
  if (isOperandDue) throw new FormulaFault("formulaError_operand", { at: formula.length, end: formula.length });
  brackets.end();
  return tokens;
}
