// What a page must load for a profile. Each may say yes needlessly, but never no wrongly.

import { DIALECTS } from "../dialects/index.ts";
import { type LinkedPart, needsRecord, RULE_SET_NAMES, type StandalonePart } from "../model/parts.ts";
import { type FormSpec, type List, type Profile, type Rules, toFieldSpec } from "../model/profile.ts";
import { RULE_SETS, RULES } from "../rules/catalog/index.ts";
import { nameOf, readCalls } from "../rules/syntax.ts";

type Ruled = Pick<Profile, "forms" | "customRules" | "messages" | "lists" | "remotes">;

function rulesIn({ forms, customRules = {} }: Ruled): Rules[] {
  const fields = forms.flatMap((form) => Object.values(form.fields).map(toFieldSpec));
  return [
    ...fields.flatMap((field) => [field.rules, ...Object.values(field.when ?? {})]),
    ...Object.values(customRules).map((custom) => custom.rules),
  ];
}

/** Each name that stands where a rule's could. */
function ruleNamesIn(profile: Ruled): Set<string> {
  const entries: unknown[] = rulesIn(profile).flat();
  const texts = entries.map((entry) => String(typeof entry === "string" ? entry : Object(entry).rule));
  return new Set(texts.flatMap((text) => text.split("|")).map(nameOf));
}

/** The data, formulas and look-ups that a profile's rules and messages need. */
export function standalonePartsFor(profile: Ruled): StandalonePart[] {
  const { forms, customRules, messages, remotes } = profile;
  const names = ruleNamesIn(profile);
  const hasFigure = JSON.stringify([forms, customRules, messages, remotes]).includes("{=");
  const parts = new Set(RULES.flatMap(({ name, needs }) => (needs && names.has(name) ? needs : [])));
  return [...(hasFigure ? parts.add("formulas") : parts)];
}

/** Whether a form in a library's dialect may have that library's rule for patterns. Some take its name in any case. */
function mayHavePattern(profile: Ruled, form: FormSpec): boolean {
  const name = DIALECTS[form.dialect ?? "formproof"].patternRule;
  const written = JSON.stringify(rulesIn({ ...profile, forms: [form] }));
  return name !== undefined && new RegExp(`${name}\\b`, "i").test(written);
}

/** Whether a value may be sent or repeated, which that of a secret field never is. */
function mayRevealValues(profile: Ruled): boolean {
  const remembers = profile.forms.some(({ fields }) =>
    Object.values(fields).some((each) => toFieldSpec(each).remember),
  );
  // Lengths and numbers quote only an unusual value, and for that the enforcer asks when it meets one.
  const quotes = standalonePartsFor(profile).some((part) => part === "formulas" || part === "lookups");
  return remembers || quotes || hasRemotes(profile);
}

function hasRemotes({ remotes = {} }: Ruled): boolean {
  return Object.keys(remotes).length > 0;
}

/** What the enforcer lacks for a profile. It asks for `mending` itself, as only the page can show a need for that. */
export function linkedPartsFor(profile: Ruled): LinkedPart[] {
  const { forms } = profile;
  const ours = forms.filter(({ dialect = "formproof" }) => dialect === "formproof");
  const theirs = forms.filter((form) => !ours.includes(form));
  const names = ruleNamesIn({ ...profile, forms: ours });
  const parts: LinkedPart[] = RULE_SET_NAMES.filter((set) => RULE_SETS[set].some(({ name }) => names.has(name)));
  // The rules in a page's markup are in a library's dialect.
  const hasPageRules = forms.some(({ pageRules }) => pageRules);
  if (hasPageRules || theirs.length > 0) parts.push("dialects");
  if (hasPageRules) parts.push("pageRules");
  if (hasPageRules || theirs.some((form) => mayHavePattern(profile, form))) parts.push("patterns");
  if (forms.some(needsRecord)) parts.push("records");
  if (hasRemotes(profile)) parts.push("remotes");
  if (mayRevealValues(profile)) parts.push("purposes");
  return parts;
}

/** The lists that a rule names. */
export function usedLists(profile: Ruled): Record<string, List> {
  const calls = profile.lists ? rulesIn(profile).flatMap((rules) => readCalls(rules) ?? []) : [];
  const names = new Set(calls.flatMap(({ name, args }) => (name.endsWith("in_list") ? args[0]?.trim() : [])));
  return Object.fromEntries(Object.entries(profile.lists ?? {}).filter(([name]) => names.has(name)));
}
