import type { Scope } from "../dialect.ts";
import { ISO_DATES } from "../values/date-format.ts";
import { PLAIN_NUMBERS } from "../values/number-format.ts";
import type { Formula, FormulaContext, Formulas } from "./api.ts";
import { Compiler, demand, type Term } from "./compile.ts";
import { FormulaFault } from "./faults.ts";
import { toPlain } from "./fraction.ts";
import { type Node, parse } from "./parse.ts";
import { RELATIONS, sentenceOf } from "./sentence.ts";
import { replaceFields } from "./tokens.ts";
import { asText, type Outcome, Stop } from "./values.ts";
import { sentenceInWords } from "./wording.ts";

const SHOWN_DECIMALS = 10;

function comparedTexts(node: Node): Formula["compares"] {
  if (node.is !== "call") return [];
  const field = node.args.find((arg) => arg.is === "field");
  const text = node.args.find((arg) => arg.is === "text");
  const isTest = ["=", "<>", "has"].includes(node.name) && field && text?.is === "text";
  return isTest ? [{ key: field.key, values: [text.value] }] : node.args.flatMap(comparedTexts);
}

/** The comparison that decides, past an `if(…, comparison, true)` that says when it applies. */
function comparisonIn(node: Node): { sign: string; sides: Node[] } | undefined {
  if (node.is !== "call") return undefined;
  const [, then, otherwise] = node.args;
  if (node.name === "if" && then && otherwise?.is === "call" && otherwise.name === "true") return comparisonIn(then);
  return Object.values<string>(RELATIONS).includes(node.name) ? { sign: node.name, sides: node.args } : undefined;
}

function build(written: string, context: FormulaContext, need: "truth" | "any"): Formula {
  const tree = parse(written);
  const compiler = new Compiler(context);
  const root = demand(compiler.term(tree), need);
  const comparison = comparisonIn(tree);
  const sides = comparison?.sides.map((side) => compiler.term(side)) ?? [];
  const isOwn = ({ node }: Term): boolean => node.is === "field" && node.key === context.key;
  // Only what is reckoned is shown unasked: another field's own value may be a secret.
  const wanted = sides.some(isOwn) ? sides.find(({ node }) => node.is === "call") : undefined;
  const reading = context.reading(context.key);

  function shown(outcome: Outcome | undefined): string | undefined {
    if (outcome === undefined || outcome instanceof Stop) return undefined;
    if (typeof outcome === "boolean" || outcome.text !== undefined) return asText(outcome);
    const { number, day = 0 } = outcome;
    if (!number) return (reading.date ?? ISO_DATES).write(day);
    return (reading.number ?? PLAIN_NUMBERS).write(toPlain(number, SHOWN_DECIMALS));
  }

  function reckoned(scope: Scope): string | undefined {
    const outcome = wanted?.run(scope);
    return typeof outcome === "object" && !("text" in outcome) ? shown(outcome) : undefined;
  }

  return {
    reads: [...compiler.uses.reads],
    scans: [...compiler.uses.scans],
    compares: comparedTexts(tree),
    decide(scope): ReturnType<Formula["decide"]> {
      const outcome = root.run(scope);
      return outcome instanceof Stop ? (outcome.isWaiting ? "waits" : "fails") : outcome === true;
    },
    figure: (scope) => shown(root.run(scope)),
    sides: (scope) => comparison && [shown(sides[0]?.run(scope)), comparison.sign, shown(sides[1]?.run(scope))],
    inWords(words): string {
      const sentence = sentenceOf(tree);
      return sentence ? sentenceInWords(sentence, words) : replaceFields(written.trim(), words.label);
    },
    remark(scope, { label, translate }, mayQuote): string | undefined {
      const outcome = root.run(scope);
      if (outcome instanceof Stop && outcome.cause)
        return translate(outcome.cause, { field: translate("ruleText_quoted", { text: label(outcome.key ?? "") }) });
      const figure = mayQuote ? reckoned(scope) : undefined;
      return figure && translate("formula_comesTo", { figure });
    },
  };
}

export const formulas: Formulas = {
  compile(written, context, need): Formula | FormulaFault {
    try {
      return build(written, context, need);
    } catch (error) {
      if (error instanceof FormulaFault) return error;
      throw error;
    }
  },
};
