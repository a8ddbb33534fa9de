// The common formulas, as the parts that a person picks from menus.
import { FormulaFault } from "./faults.ts";
import { type Node, parse } from "./parse.ts";
import { quoted } from "./tokens.ts";

export const RELATIONS = { equal: "=", unequal: "<>", over: ">", atLeast: ">=", under: "<", atMost: "<=" } as const;
export const SIGNS = ["+", "-", "*", "/"] as const;

export type Relation = keyof typeof RELATIONS | "filled" | "empty";

/** `value` is a field's key, a plain number or a text. */
export interface Operand {
  is: "field" | "number" | "text" | "today";
  value: string;
}

export interface Amount {
  /** Set where the rest is worked out for every row. */
  over?: "sum" | "count" | undefined;
  first: Operand;
  /** What is added to it, or the like. */
  step?: { sign: (typeof SIGNS)[number]; operand: Operand } | undefined;
}

export interface Clause {
  key: string;
  relation: Relation;
  /** `filled` and `empty` have no use for it. */
  amount: Amount;
}

/** All of `tests` must hold, while all of `when` do. */
export interface Sentence {
  tests: Clause[];
  when: Clause[];
}

export const NO_AMOUNT: Amount = { first: { is: "number", value: "" } };

function argsOf(node: Node | undefined, name: string): Node[] {
  return node?.is === "call" && node.name === name ? node.args : [];
}

function operandOf(node: Node | undefined): Operand | undefined {
  if (!node) return undefined;
  if (node.is === "field") return { is: "field", value: node.key };
  if (node.is !== "call") return { is: node.is, value: node.value };
  const [negated] = argsOf(node, "negate");
  if (negated?.is === "number") return { is: "number", value: `-${negated.value}` };
  return node.name === "today" && node.args.length === 0 ? { is: "today", value: "" } : undefined;
}

function amountOf(node: Node | undefined): Amount | undefined {
  if (node?.is !== "call" || operandOf(node)) {
    const first = operandOf(node);
    return first && { first };
  }
  const [left, right] = node.args;
  if (node.name === "sum" || node.name === "count") {
    const inner = right ? undefined : amountOf(left);
    return inner && !inner.over ? { ...inner, over: node.name } : undefined;
  }
  const [sign, first, operand] = [SIGNS.find((each) => each === node.name), operandOf(left), operandOf(right)];
  return sign && first && operand && { first, step: { sign, operand } };
}

function clauseOf(node: Node): Clause | undefined {
  const [denied] = argsOf(node, "not");
  const [asked, extra] = argsOf(denied ?? node, "empty");
  if (asked?.is === "field" && !extra)
    return { key: asked.key, relation: denied ? "filled" : "empty", amount: NO_AMOUNT };
  if (node.is !== "call") return undefined;
  const [field, other] = node.args;
  const relation = Object.entries(RELATIONS).find(([, sign]) => sign === node.name)?.[0] as Relation | undefined;
  const amount = amountOf(other);
  return relation && amount && field?.is === "field" ? { key: field.key, relation, amount } : undefined;
}

function clausesOf(node: Node): Clause[] | undefined {
  const flat = (part: Node): Node[] => (part.is === "call" && part.name === "and" ? part.args.flatMap(flat) : [part]);
  const clauses = flat(node).map(clauseOf);
  return clauses.every((clause) => clause !== undefined) ? clauses : undefined;
}

/** Undefined for a formula that menus cannot say. */
export function sentenceOf(node: Node): Sentence | undefined {
  const [condition, then, otherwise, extra] = argsOf(node, "if");
  const isConditional = condition && then && !extra && otherwise?.is === "call" && otherwise.name === "true";
  const [tests, when] = isConditional ? [clausesOf(then), clausesOf(condition)] : [clausesOf(node), []];
  return tests && when && { tests, when };
}

function writeOperand({ is, value }: Operand): string {
  return { field: `{${value}}`, number: value, text: quoted(value), today: "today()" }[is];
}

function writeClause({ key, relation, amount: { over, first, step } }: Clause): string {
  if (relation === "filled" || relation === "empty") return `${relation === "filled" ? "not " : ""}empty({${key}})`;
  const inner = step ? `${writeOperand(first)} ${step.sign} ${writeOperand(step.operand)}` : writeOperand(first);
  return `{${key}} ${RELATIONS[relation]} ${over ? `${over}(${inner})` : inner}`;
}

export function writeSentence({ tests, when }: Sentence): string {
  const all = (clauses: Clause[]): string => clauses.map(writeClause).join(" and ");
  return when.length > 0 ? `if(${all(when)}, ${all(tests)}, true)` : all(tests);
}

/** Undefined for a formula that is faulty, or that menus cannot say. */
export function sentenceIn(formula: string): Sentence | undefined {
  try {
    return sentenceOf(parse(formula));
  } catch (error) {
    if (error instanceof FormulaFault) return undefined;
    throw error;
  }
}
