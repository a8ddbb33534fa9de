// What a page must load for a profile. Each may say yes needlessly, but never no wrongly.
import { type List, type Profile, type Rules, toFieldSpec } from "../model/profile.ts";
import { readCalls } from "../rules/syntax.ts";

type Ruled = Pick<Profile, "forms" | "customRules" | "messages" | "lists" | "remotes">;

/** `phone` where a rule's name stands, in the JSON of some rules. */
const PHONE_RULE = /(?:["|]|\\[nrt])\s*phone\s*(?:["|:]|\\[nrt])/;
const FORMULA = /\b(?:formula|required_when)\s*[":]|\{=/;

function rulesIn({ forms, customRules = {} }: Ruled): Rules[] {
  const fields = forms.flatMap((form) => Object.values(form.fields).map(toFieldSpec));
  return [
    ...fields.flatMap((field) => [field.rules, ...Object.values(field.when ?? {})]),
    ...Object.values(customRules).map((custom) => custom.rules),
  ];
}

export function needsPhones(profile: Ruled): boolean {
  return PHONE_RULE.test(JSON.stringify(rulesIn(profile)));
}

export function needsFormulas({ forms, customRules, messages, remotes }: Ruled): boolean {
  return FORMULA.test(JSON.stringify([forms, customRules, messages, remotes]));
}

/** The lists that a rule names. */
export function usedLists(profile: Ruled): Record<string, List> {
  const calls = profile.lists ? rulesIn(profile).flatMap((rules) => readCalls(rules) ?? []) : [];
  const names = new Set(calls.flatMap(({ name, args }) => (name.endsWith("in_list") ? args[0]?.trim() : [])));
  return Object.fromEntries(Object.entries(profile.lists ?? {}).filter(([name]) => names.has(name)));
}
