import jsep from "jsep";
import { soundTokens } from "./syntax.ts";
import { keyIn, type Span, type Token } from "./tokens.ts";

/** An operator is a function too, named by its sign. The unary minus is `negate`. */
export type Node = Span &
  (
    | { is: "field"; key: string }
    | { is: "number" | "text"; value: string }
    | { is: "call"; name: string; args: Node[] }
  );

const LOOSEST_FIRST = [["or"], ["and"], ["not"], ["=", "<>", "!=", "<", "<=", ">", ">="], ["+", "-"], ["*", "/"]];

// jsep binds all unary operators tightest, so `not` is a binary one with nothing on its left.
jsep.removeAllBinaryOps();
for (const [level, signs] of LOOSEST_FIRST.entries())
  for (const sign of signs) jsep.addBinaryOp(sign, level + 1, sign === "not");

/** jsep keeps no places and reads numbers as doubles, so it is given `t3` in place of the fourth token. */
function standIn({ kind, written }: Token, index: number): string {
  if (/^not$/i.test(written)) return `t${index} not`;
  return kind === "sign" || /^(?:and|or)$/i.test(written) ? written.toLowerCase() : `t${index}`;
}

function leaf(token: Token): Node {
  const { kind, written, at, end } = token;
  if (kind === "field") return { is: "field", key: keyIn(token), at, end };
  if (kind === "text") return { is: "text", value: written.slice(1, -1).replaceAll('""', '"'), at, end };
  if (kind === "number") return { is: "number", value: written, at, end };
  return { is: "call", name: written.toLowerCase(), args: [], at, end };
}

/** Throws a `FormulaFault` for bad syntax. A call's span is its name; an operator's is its operands. */
export function parse(formula: string): Node {
  const tokens = soundTokens(formula);

  function toNode(expression: jsep.Expression): Node {
    const node = expression as jsep.CoreExpression;
    if (node.type === "CallExpression") return { ...toNode(node.callee), args: node.arguments.map(toNode) } as Node;
    if (node.type === "UnaryExpression") {
      const argument = toNode(node.argument);
      return { is: "call", name: "negate", args: [argument], at: argument.at, end: argument.end };
    }
    if (node.type !== "BinaryExpression") return leaf(tokens[Number(String(node.name).slice(1))] as Token);
    const [left, right] = [toNode(node.left), toNode(node.right)];
    const name = node.operator === "!=" ? "<>" : node.operator;
    return { is: "call", name, args: name === "not" ? [right] : [left, right], at: left.at, end: right.end };
  }

  return toNode(jsep(tokens.map(standIn).join(" ")));
}
