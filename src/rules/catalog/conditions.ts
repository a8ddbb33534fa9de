import { isEmpty, itemsOf, textOf } from "../values/text.ts";
import { type Args, joined, type Param, type PresenceBehaviour, quotedLabel, type Rule } from "./definition.ts";

const FIELD_AND_VALUES: Param[] = [
  { type: "field", label: "field" },
  { type: "text", label: "values", many: true },
];

const FIELDS: Param[] = [{ type: "field", label: "fields", many: true }];

function requiredByValue(wanted: boolean): (args: Args) => PresenceBehaviour {
  return ([key, ...values]) => {
    const isListed = (other: unknown): boolean =>
      isEmpty(other) ? values.includes("") : itemsOf(other).some((item) => values.includes(textOf(item) as string));
    return {
      isNeeded: (scope) => scope.once(isListed, scope.get(key)) === wanted,
      params: (words) => ({ 1: joined(words, values.map(words.wording), "or") }),
    };
  };
}

function requiredByOthers(amount: "some" | "every", state: "filled" | "empty"): (args: Args) => PresenceBehaviour {
  const word = (amount === "some") === (state === "filled") ? "or" : "and";
  return (keys) => ({
    isNeeded: (scope) => keys[amount]((key) => scope.once(isEmpty, scope.get(key)) === (state === "empty")),
    params: (words) => ({
      0: joined(
        words,
        keys.map((key) => quotedLabel(words, key)),
        word,
      ),
    }),
  });
}

export const conditions: Rule[] = [
  {
    name: "required_if",
    title: "Required if another field is…",
    help: "Required while another field has one of the values.",
    message: "Fill in this field when {0} is {1}.",
    params: FIELD_AND_VALUES,
    examples: [{ args: ["kind", "firm", "trust"], beside: { kind: "trust" }, valid: ["DE1"], invalid: [""] }],
    build: requiredByValue(true),
  },
  {
    name: "required_unless",
    title: "Required unless another field is…",
    help: "Required while another field has none of the values.",
    message: "Fill in this field unless {0} is {1}.",
    params: FIELD_AND_VALUES,
    examples: [{ args: ["delivery", "pickup"], beside: { delivery: "post" }, valid: ["1 High St"], invalid: [""] }],
    build: requiredByValue(false),
  },
  {
    name: "required_with",
    title: "Required if any other is filled",
    help: "Required while any of the other fields is filled in.",
    message: "Fill in this field too: it goes with {0}.",
    params: FIELDS,
    examples: [{ args: ["street", "zip"], beside: { zip: "01067" }, valid: ["Dresden"], invalid: [""] }],
    build: requiredByOthers("some", "filled"),
  },
  {
    name: "required_with_all",
    title: "Required if all others are filled",
    help: "Required while all of the other fields are filled in.",
    message: "Fill in this field too: it goes with {0}.",
    params: FIELDS,
    examples: [{ args: ["day", "month"], beside: { day: "1", month: "5" }, valid: ["2026"], invalid: [""] }],
    build: requiredByOthers("every", "filled"),
  },
  {
    name: "required_without",
    title: "Required if any other is empty",
    help: "Required while any of the other fields is empty.",
    message: "Fill in this field, or else {0}.",
    params: FIELDS,
    examples: [{ args: ["phone"], beside: { phone: "" }, valid: ["ann@example.com"], invalid: [""] }],
    build: requiredByOthers("some", "empty"),
  },
  {
    name: "required_without_all",
    title: "Required if all others are empty",
    help: "Required while all of the other fields are empty.",
    message: "Fill in this field or one of these: {0}.",
    params: FIELDS,
    examples: [{ args: ["phone", "fax"], beside: { phone: "", fax: "" }, valid: ["ann@example.com"], invalid: [""] }],
    build: requiredByOthers("every", "empty"),
  },
];
