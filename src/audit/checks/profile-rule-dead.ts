import type { Basis, Issues, Manual, Page } from "../check.ts";
import { describe } from "../markup.ts";

export const basis: Basis = { severity: "warning", wcag: [] };

const ORDER = `<form>
  <label>Status <select name="status"><option value="1">Open<option value="2">On hold</select></label>
  <label>Reason <input name="reason"></label>
</form>`;

export const manual = {
  title: "Profile rule can never apply",
  why: "A rule that names a field or an option that does not exist is never set off, so what it was meant to stop is saved.",
  when: "A rule or condition of a field on the page names a field that is neither in the profile nor on the page, or a value that none of a choice's options has. A list that is still empty, or that fetches its options as one types, is not judged, and neither is a condition that asks whether a field is `present`.",
  texts: {
    field:
      'In the profile "{profile}", {by} on {key} names the field "{name}", which is neither in the profile nor on this page.',
    value: 'In the profile "{profile}", {by} on {key} names the value "{name}", which no option of {choice} has.',
    fixNear: 'Write "{nearest}" instead, if that was meant.',
    fixField: "Name the field by its name or id. If it only comes and goes, list it in the profile with no rules.",
    fixValue: 'Use the value of one of the options, or set "read" to "text" on that field to go by their wording.',
  },
  fail: [
    { html: ORDER, profile: { fields: { reason: "required_if:stauts,2" } }, says: '"status"' },
    { html: ORDER, profile: { fields: { reason: "required_if:status,On hold" } }, says: '"2"' },
    {
      html: ORDER,
      profile: { fields: { reason: { rules: "required", when: { Status: "equals:2" } } } },
      says: '"status"',
    },
    { html: ORDER, profile: { fields: { reason: { rules: "required", when: { status: "in:2,7" } } } }, says: '"7"' },
    { html: ORDER, profile: { fields: { reason: "required_with:approver" } }, says: "comes and goes" },
    { html: ORDER, profile: { dialect: "validatorjs", fields: { reason: "required_if:status,hold" } }, says: '"hold"' },
  ],
  pass: [
    { html: ORDER, profile: { fields: { reason: "required_if:status,2" } } },
    { html: ORDER, profile: { fields: { status: { rules: [], read: "text" }, reason: "required_if:status,On hold" } } },
    { html: ORDER, profile: { fields: { reason: { rules: "required", when: { approver: "present" } } } } },
    { html: ORDER, profile: { fields: { approver: [], reason: "required_with:approver" } } },
    {
      html: '<form><select name="city"><option value="">Choose</select></form>',
      profile: { fields: { city: "not_in:7" } },
    },
  ],
} satisfies Manual;

export function* run(page: Page): Issues<typeof manual> {
  for (const { at, profile, key, by, name, nearest, choice } of page.deadReferences)
    yield {
      at,
      message: choice ? "value" : "field",
      fix: nearest !== undefined ? "fixNear" : choice ? "fixValue" : "fixField",
      params: { profile, key, by: `"${by}"`, name, nearest: nearest ?? "", choice: choice ? describe(choice) : "" },
      related: choice && choice !== at ? [choice] : [],
      variant: `${profile} ${by} ${name}`,
    };
}
