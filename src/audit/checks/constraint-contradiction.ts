import type { Control } from "../../model/snapshot.ts";
import type { Basis, Issues, Manual, Page } from "../check.ts";
import { having } from "../facts/attributes.ts";
import { lengthLimit, parseBound, quoted, takesRange } from "../facts/constraints.ts";
import { corrected } from "../markup.ts";

export const basis: Basis = { severity: "error", wcag: [] };

export const manual = {
  title: "Constraints contradict each other",
  why: "No value can meet both, so the form cannot be sent with this field filled in.",
  when: '`min` exceeds `max`, `minlength` exceeds `maxlength`, or a required field has `maxlength="0"`. A time range may run past midnight.',
  texts: {
    message: "{subject} has {one} and {other}, which no value can meet.",
    fix: "Swap the two limits, or correct the wrong one.",
  },
  fail: [
    { html: '<input type="number" min="10" max="2">', says: 'min="2" max="10"' },
    '<input type="date" min="2031-01-01" max="2030-12-31">',
    '<textarea minlength="20" maxlength="5"></textarea>',
    '<input required maxlength="0">',
  ],
  pass: [
    '<input type="number" min="2" max="10">',
    '<input type="time" min="22:00" max="06:00">',
    '<input min="9" max="1"><input type="number" min="5" max="5"><input maxlength="0">',
  ],
} satisfies Manual;

function reversedPair(field: Control): [string, string] | undefined {
  const { type, attributes } = field;
  if (takesRange(field) && type !== "time") {
    const [min = -Infinity, max = Infinity] = ["min", "max"].map((name) => parseBound(type, attributes.get(name)));
    return min > max ? ["min", "max"] : undefined;
  }
  const reversed = (lengthLimit(field, "minlength") ?? 0) > (lengthLimit(field, "maxlength") ?? Infinity);
  return reversed ? ["minlength", "maxlength"] : undefined;
}

export function* run(page: Page): Issues<typeof manual> {
  for (const field of new Set([...having(page.fields, "max"), ...having(page.fields, "maxlength")])) {
    const { attributes } = field;
    const pair = reversedPair(field);
    if (pair) {
      const [low, high] = pair;
      const fixedMarkup = corrected(field, { [low]: attributes.get(high) ?? "", [high]: attributes.get(low) ?? "" });
      yield { at: field, params: { one: quoted(field, low), other: quoted(field, high) }, fixedMarkup };
    } else if (attributes.has("required") && lengthLimit(field, "maxlength") === 0) {
      yield {
        at: field,
        params: { one: "required", other: quoted(field, "maxlength") },
        fixedMarkup: corrected(field, { maxlength: null }),
      };
    }
  }
}
