import { isRequirementWord } from "../../meaning/requirement.ts";
import { plainWords } from "../../meaning/words.ts";
import { ADVICE } from "../advice.ts";
import type { Basis, Issues, Manual, Page } from "../check.ts";
import { setOf } from "../facts/controls.ts";
import { formAround } from "../facts/structure.ts";
import { corrected } from "../markup.ts";

export const basis: Basis = { severity: "warning", wcag: ["1.3.1", "3.3.2"] };

export const manual = {
  title: "Label and markup disagree on whether a field is required",
  why: "Screen readers announce a field as required only when the markup says so.",
  when: "The label marks the field as required, with an asterisk or a word, but it has neither `required` nor `aria-required`; only a notice if the word is part of its name. Or the label says optional and the field is required.",
  texts: {
    message: "The label marks {subject} as required, but the field has neither required nor aria-required.",
    optional: "The label calls {subject} optional, but the field is required.",
    fix: 'Add required, or aria-required="true" if a script does the checking.',
    fixOptional: "Remove required, or correct the label.",
  },
  fail: [
    "<label>City * <input></label>",
    '<label>City <span aria-hidden="true">*</span><input></label>',
    { html: "<label>Ort (Pflichtfeld) <input></label>", severity: "notice" },
    { html: "<label>City <small>required</small><input></label>", severity: "notice" },
    { html: "<label>City (optional) <input required></label>", says: "optional" },
  ],
  pass: [
    "<label>City * <input required></label>",
    '<label>City (required) <input aria-required="true"></label><label>Town (optional) <input></label>',
    "<label>Quantity required <input></label><label>City (not required) <input></label><label>What is 2 * 3? <input></label>",
    '<label>Optional extras <select required></select></label><label><input type="radio"> Express*</label><label>City * <input disabled></label>',
  ],
} satisfies Manual;

export function* run(page: Page): Issues<typeof manual> {
  for (const field of page.fields) {
    const said = field.type === "radio" ? undefined : field.shownRequirement;
    if (!said || !field.exposed || !field.usable || field.attributes.has("readonly")) continue;
    const required = field.isDeclaredRequired;
    if (said === "optional" && required) {
      yield {
        at: field,
        message: "optional",
        fix: "fixOptional",
        fixedMarkup: corrected(field, { required: null, "aria-required": null }),
      };
    } else if (
      said === "required" &&
      !required &&
      setOf(page, field).length === 1 &&
      !/^(?:range|color|slider)$/.test(field.type)
    ) {
      yield {
        at: field,
        cause: formAround(field),
        // The word is announced with the name, while an asterisk often is not.
        ...(plainWords(field.name.text).split(" ").some(isRequirementWord) && ADVICE),
        fixedMarkup: corrected(field, field.native ? { required: "" } : { "aria-required": "true" }),
      };
    }
  }
}
