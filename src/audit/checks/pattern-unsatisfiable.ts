import type { Basis, Issues, Manual, Page } from "../check.ts";
import { having } from "../facts/attributes.ts";
import { lengthLimit } from "../facts/constraints.ts";
import { lengthsOf } from "../facts/pattern-syntax.ts";
import { patternOf } from "../facts/patterns.ts";
import { corrected } from "../markup.ts";

export const basis: Basis = { severity: "error", wcag: [] };

export const manual = {
  title: "No value can match the pattern",
  why: "Whatever people type, the form cannot be sent.",
  when: "It can be proved that no value passes: the pattern is empty, is written between slashes with anchors, or allows only lengths outside `minlength` and `maxlength`.",
  texts: {
    message: "No value can match the pattern of {subject}: {pattern}",
    empty: "{subject} has an empty pattern, which refuses every value.",
    tooLong: "The pattern of {subject} needs at least {length} characters, but maxlength is {limit}.",
    tooShort: "The pattern of {subject} allows at most {length} characters, but minlength is {limit}.",
    fix: "Write the pattern without slashes or flags around it, or remove it.",
    fixLength: "Make the pattern and the length limit agree.",
  },
  fail: [
    { html: '<input pattern="\\d{5}" maxlength="4">', says: 'maxlength="5"' },
    '<input pattern="[a-z]{2,4}" minlength="6">',
    '<input pattern="">',
    { html: '<input pattern="/^\\d+$/i">', says: 'pattern="^\\d+$"' },
    '<input pattern="\\d{5}|\\d{9}" minlength="6" maxlength="8">',
  ],
  pass: [
    '<input pattern="\\d{5}" maxlength="5">',
    '<input pattern="\\d{10}|\\d{4}" maxlength="4">',
    '<input pattern="/[a-z]+/">',
    '<input pattern="(?=.*\\d)(a+)\\1" minlength="9">',
    '<input pattern="^$|^a$">',
  ],
} satisfies Manual;

export function* run(page: Page): Issues<typeof manual> {
  for (const field of having(page.fields, "pattern")) {
    const pattern = patternOf(field);
    if (pattern === undefined) continue;
    const [least, most] = [lengthLimit(field, "minlength") ?? 0, lengthLimit(field, "maxlength") ?? Infinity];
    const choices = lengthsOf(pattern).filter(({ max }) => max > 0);
    if (
      least > most ||
      choices.some(({ min, max }) => min <= most && (max >= least || field.attributes.has("multiple")))
    )
      continue;
    const issue = { at: field, cause: pattern, fix: "fixLength" } as const;
    const [{ min, max } = { min: 0, max: 0 }] = choices.sort((one, other) => one.min - other.min);
    if (max === 0) {
      const fixedMarkup = corrected(field, { pattern: /^\/(.+)\/[a-z]*$/s.exec(pattern)?.[1] ?? null });
      yield { ...issue, message: pattern ? "message" : "empty", fix: "fix", params: { pattern }, fixedMarkup };
    } else if (min > most) {
      const fixedMarkup = corrected(field, { maxlength: choices.length === 1 && max < Infinity ? String(max) : null });
      yield { ...issue, message: "tooLong", params: { length: min, limit: most }, fixedMarkup };
    } else if (choices.length > 1) yield { ...issue, params: { pattern } };
    else
      yield {
        ...issue,
        message: "tooShort",
        params: { length: max, limit: least },
        fixedMarkup: corrected(field, { minlength: null }),
      };
  }
}
