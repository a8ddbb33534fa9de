import type { Basis, Issues, Manual, Page } from "../check.ts";
import { DATE_FORMS, parseBound } from "../facts/constraints.ts";

export const basis: Basis = { severity: "error", wcag: [] };

export const manual = {
  title: "Date attribute is not in ISO form",
  why: "The browser drops it, so the field starts empty or has no limit.",
  when: "A `value`, `min` or `max` attribute on a date, month, week, time or datetime-local input is not in that type's ISO form.",
  texts: {
    message: 'Browsers ignore the {attribute} attribute of {subject}, as it is not in the ISO form of type="{type}".',
    fix: 'Write it like {attribute}="{example}". The browser shows it in each person\'s own format.',
  },
  fail: [
    '<input type="date" min="15/03/2030">',
    '<input type="date" value="2030-3-5">',
    '<input type="date" max="2030-02-30">',
    '<input type="time" min="9:00">',
    '<input type="datetime-local" value="2030-03-15T10:00Z">',
  ],
  pass: [
    '<input type="date" min="2030-03-15">',
    '<input type="date" value="" min=""><input type="week" min="2030-W01"><input type="datetime-local" max="2030-03-15 10:00:30.5"><input value="15/03/2030">',
    '<input type="date" value="2030-03-15">',
  ],
} satisfies Manual;

export function* run(page: Page): Issues<typeof manual> {
  for (const field of page.fields) {
    const { type, attributes } = field;
    const example = DATE_FORMS.get(type)?.example;
    if (!example) continue;
    const dropped = ["min", "max"].filter(
      (name) => attributes.get(name) && parseBound(type, attributes.get(name)) === undefined,
    );
    for (const attribute of field.defaultDropped ? ["value", ...dropped] : dropped)
      yield { at: field, variant: attribute, cause: type, params: { attribute, type, example } };
  }
}
