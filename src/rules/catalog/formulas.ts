import type { Formula } from "../formula/api.ts";
import { compileFormula } from "../formula/load.ts";
import { isEmpty } from "../values/text.ts";
import type { Param, Rule, ValueBehaviour } from "./definition.ts";

const FORMULA: Param[] = [{ type: "formula", label: "formula" }];

function behaviourOf(formula: Formula): Omit<ValueBehaviour, "value"> {
  return {
    uses: { reads: formula.reads, scans: formula.scans, compares: formula.compares },
    params: (words) => ({ 0: formula.inWords(words) }),
    remark: formula.remark,
  };
}

export const formulas: Rule[] = [
  {
    name: "formula",
    title: "Compare or calculate",
    help: "A formula that must be true, such as that a total equals the sum of its lines. It passes while a field that it needs is empty.",
    message: "This must be true: {0}.",
    needs: "formulas",
    params: FORMULA,
    examples: [
      { args: ["{f} = {net} + {tax}"], beside: { net: "0.1", tax: "0.2" }, valid: ["0.30"], invalid: ["0.31"] },
    ],
    build([written], context): ValueBehaviour {
      const formula = compileFormula(written, context, "truth");
      const passing = [true, "waits"];
      return { ...behaviourOf(formula), value: (_, scope) => passing.includes(formula.decide(scope)) };
    },
  },
  {
    name: "required_when",
    title: "Required when…",
    help: "Required while a formula is true, such as that a discount is over 20, and while it cannot be worked out.",
    message: "Fill in this field when {0}.",
    needs: "formulas",
    params: FORMULA,
    examples: [{ args: ["{discount} > 20"], beside: { discount: "25" }, valid: ["Damaged"], invalid: [""] }],
    build([written], context): ValueBehaviour {
      const formula = compileFormula(written, context, "truth");
      const sparing = [false, "waits"];
      return {
        ...behaviourOf(formula),
        onEmpty: true,
        value: (value, scope) => !isEmpty(value) || sparing.includes(formula.decide(scope)),
      };
    },
  },
];
