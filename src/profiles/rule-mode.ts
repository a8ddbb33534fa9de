import { type FieldSpec, type FormSpec, type Profile, specOfField, toFieldSpec } from "../model/profile.ts";
import { readCalls } from "../rules/syntax.ts";

/** One rule of a profile. `form` is a place in its `forms`. */
export interface RulePlace {
  form: number;
  key: string;
  rule: string;
}

function namesIn({ fields, dialect }: FormSpec, key: string): string[] {
  return [...new Set(readCalls(specOfField(fields, key).rules, dialect)?.map(({ name }) => name))];
}

/** What a failure of the rule does now. Undefined where the profile no longer has it, or has it in another dialect. */
export function modeOfRule(profile: Profile, { form, key, rule }: RulePlace): Profile["mode"] {
  const spec = profile.forms[form];
  if (!spec || !namesIn(spec, key).includes(rule)) return undefined;
  const { mode, warn } = specOfField(spec.fields, key);
  if (profile.mode === "off" || profile.mode === "warn") return profile.mode;
  return mode === "warn" || warn?.includes(rule) ? "warn" : "block";
}

/** The same behaviour, said for each field, so that one of them can then block. */
function warningByField(profile: Profile): Profile {
  const warning = ({ fields }: FormSpec): FormSpec["fields"] =>
    Object.fromEntries(Object.entries(fields).map(([key, entry]) => [key, { ...toFieldSpec(entry), mode: "warn" }]));
  return { ...profile, mode: "block", forms: profile.forms.map((form) => ({ ...form, fields: warning(form) })) };
}

/**
 * The profile with that one rule switched, and every other as it was. Undefined where that cannot be said: the page's
 * own rules have no mode but the profile's.
 */
export function withRuleMode(profile: Profile, place: RulePlace, wanted: "block" | "warn"): Profile | undefined {
  const now = modeOfRule(profile, place);
  if (now === wanted) return profile;
  if (!now || now === "off" || (profile.mode === "warn" && profile.forms.some(({ pageRules }) => pageRules)))
    return undefined;
  const base = profile.mode === "warn" ? warningByField(profile) : profile;
  const form = base.forms[place.form] as FormSpec;
  const { mode, warn: before = [], ...rest } = specOfField(form.fields, place.key);
  const names = namesIn(form, place.key);
  const warn = names.filter((name) =>
    name === place.rule ? wanted === "warn" : mode === "warn" || before.includes(name),
  );
  const spec: FieldSpec = warn.length > 0 ? { ...rest, warn } : rest;
  return { ...base, forms: base.forms.with(place.form, { ...form, fields: { ...form.fields, [place.key]: spec } }) };
}
