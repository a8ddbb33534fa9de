// What a page must load for a profile. Each may say yes needlessly, but never no wrongly.
import { type List, type Profile, type Rules, toFieldSpec } from "../model/profile.ts";
import { readCalls } from "../rules/syntax.ts";

type Ruled = Pick<Profile, "forms" | "customRules" | "messages" | "lists" | "remotes">;

/** One of these names where a rule's stands, in the JSON of some rules. */
const ruleNamed = (names: string): RegExp =>
  new RegExp(String.raw`(?:["|]|\\[nrt])\s*(?:${names})\s*(?:["|:]|\\[nrt])`);

const RULES_BY_SCRIPT = {
  phones: ruleNamed("phone"),
  formulas: ruleNamed("formula|required_when"),
  lookups: ruleNamed("unique|in_list|not_in_list"),
};

export type RuleScript = keyof typeof RULES_BY_SCRIPT;

function rulesIn({ forms, customRules = {} }: Ruled): Rules[] {
  const fields = forms.flatMap((form) => Object.values(form.fields).map(toFieldSpec));
  return [
    ...fields.flatMap((field) => [field.rules, ...Object.values(field.when ?? {})]),
    ...Object.values(customRules).map((custom) => custom.rules),
  ];
}

/** The scripts that a profile's rules and messages need beside the engine. */
export function scriptsFor(profile: Ruled): RuleScript[] {
  const { forms, customRules, messages, remotes } = profile;
  const rules = JSON.stringify(rulesIn(profile));
  const hasFigure = JSON.stringify([forms, customRules, messages, remotes]).includes("{=");
  const scripts = Object.keys(RULES_BY_SCRIPT) as RuleScript[];
  return scripts.filter((script) => RULES_BY_SCRIPT[script].test(rules) || (script === "formulas" && hasFigure));
}

/** The lists that a rule names. */
export function usedLists(profile: Ruled): Record<string, List> {
  const calls = profile.lists ? rulesIn(profile).flatMap((rules) => readCalls(rules) ?? []) : [];
  const names = new Set(calls.flatMap(({ name, args }) => (name.endsWith("in_list") ? args[0]?.trim() : [])));
  return Object.fromEntries(Object.entries(profile.lists ?? {}).filter(([name]) => names.has(name)));
}
