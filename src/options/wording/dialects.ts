import { DIALECT_NAMES, type DialectName, type Rules } from "../../model/profile.ts";
import { readJson } from "../../profiles/json.ts";
import { wording } from "../../profiles/problem.ts";

/** The libraries' own names, and how each writes a field's rules. */
export const DIALECT_LOOKS: Record<DialectName, { title: string; sample: Rules }> = {
  formproof: { title: "Formproof", sample: "required|min_length:3" },
  validatorjs: { title: "validatorjs", sample: "required|min:3" },
  iodine: { title: "Iodine", sample: ["required", "minLength:3"] },
  "validate-js": { title: "validate.js", sample: "required|min_length[3]" },
  valform: { title: "valForm", sample: "required|min_length[3]" },
  regulate: { title: "Regulate", sample: { min_length: 3 } },
  "validator-coffee": { title: "Validator (CoffeeScript)", sample: "required|min:3" },
  "js-validator": { title: "JS Validator", sample: { lengthmin: [3] } },
};

export const DIALECT_OPTIONS = DIALECT_NAMES.map((value) => ({ value, label: DIALECT_LOOKS[value].title }));

export function rulesAsText(rules: Rules): string {
  return typeof rules === "string" ? rules : JSON.stringify(rules);
}

/** JSON that is unfinished or too deep is kept as the text that it is, which the profile's check then refuses. */
export function rulesFromText(text: string): Rules {
  const json = /^\s*[[{]/.test(text) ? readJson(text, wording()) : undefined;
  return json && "value" in json ? (json.value as Rules) : text;
}
