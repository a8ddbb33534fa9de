import { maskOf } from "../../meaning/masks.ts";
import type { Basis, Issues, Manual, Page } from "../check.ts";
import { byAttribute } from "../facts/attributes.ts";
import { quoted } from "../facts/constraints.ts";
import { lengthsOf } from "../facts/pattern-syntax.ts";
import { matcherOf, patternOf } from "../facts/patterns.ts";
import { refusedBy } from "../facts/samples.ts";
import { corrected } from "../markup.ts";

export const basis: Basis = { severity: "error", wcag: ["3.3.2"] };

export const manual = {
  title: "Input mask makes values that the field refuses",
  why: "The mask forces one format and the field demands another, so nobody can complete it.",
  when: "The shortest complete value of a mask in `data-mask`, `data-inputmask` or their kin breaks `maxlength`, `pattern` or the type. Unknown mask syntax, and masks that are stripped from the value, pass.",
  texts: {
    message: 'The mask "{mask}" of {subject} makes values such as {sample}, which fail {constraint}.',
    fix: "Make the constraint allow for the whole mask, separators included.",
  },
  fail: [
    { html: '<input data-mask="00/00" maxlength="4">', says: 'maxlength="5"' },
    `<input data-inputmask="'mask': '(999) 999-9999'" pattern="\\d{10}">`,
    '<input type="number" data-mask="000-000">',
    '<input x-mask="aa-9999" pattern="[A-Z]{2}\\d{4}">',
  ],
  pass: [
    '<input data-mask="00/00" maxlength="5">',
    '<input data-mask="00000-9999" maxlength="5"><input data-inputmask-mask="99999[-9999]" maxlength="5">',
    '<input data-mask="phone" maxlength="3"><input data-mask="#.##0,00" maxlength="3">',
    `<input data-inputmask="'mask': '99-99', 'autoUnmask': true" pattern="\\d{4}">`,
    '<input data-mask="000-0000" pattern="867-\\d{4}">',
  ],
} satisfies Manual;

function filled(shape: string, letter: string): string {
  return shape.replace(/[0*]/g, "1").replaceAll("A", letter);
}

/** A pattern may want certain digits, so only the wrong length or a separator that it cannot match is proof. */
function patternRulesOut(pattern: string, shape: string): boolean {
  if (lengthsOf(pattern).every(({ min, max }) => shape.length < min || shape.length > max)) return true;
  const wantsCertain = /[\da-z]/i.test(pattern.replace(/\{[\d,]+\}|0-9|a-z|\\[dws]/gi, ""));
  return !wantsCertain && ["A", "a"].every((letter) => matcherOf(pattern)(filled(shape, letter)) === false);
}

export function* run(page: Page): Issues<typeof manual> {
  const masked = [...byAttribute(page.fields)].flatMap(([name, fields]) => (name.includes("mask") ? fields : []));
  for (const field of new Set(masked)) {
    const mask = field.native ? maskOf(field.attributes) : undefined;
    if (!mask) continue;
    const sample = filled(mask.shape, "A");
    const attribute = refusedBy(field, sample);
    if (!attribute || /^(?:min|max|minlength)$/.test(attribute)) continue;
    if (attribute === "pattern" && !patternRulesOut(patternOf(field) ?? "", mask.shape)) continue;
    const fixedMarkup =
      attribute === "maxlength"
        ? corrected(field, { maxlength: String(Math.max(sample.length, mask.written.length)) })
        : undefined;
    yield { at: field, params: { mask: mask.written, sample, constraint: quoted(field, attribute) }, fixedMarkup };
  }
}
