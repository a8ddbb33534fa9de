import { type Profile, toFieldSpec } from "../model/profile.ts";

/** `phone` where a rule's name stands, in the JSON of some rules. */
const PHONE_RULE = /(?:["|]|\\[nrt])\s*phone\s*(?:["|:]|\\[nrt])/;

/** Whether a profile needs the phone number plans. It may say yes needlessly, but never no wrongly. */
export function needsPhones({ forms, customRules = {} }: Pick<Profile, "forms" | "customRules">): boolean {
  const fields = forms.flatMap((form) => Object.values(form.fields).map(toFieldSpec));
  const rules = [
    ...fields.flatMap((field) => [field.rules, ...Object.values(field.when ?? {})]),
    ...Object.values(customRules).map((custom) => custom.rules),
  ];
  return PHONE_RULE.test(JSON.stringify(rules));
}
