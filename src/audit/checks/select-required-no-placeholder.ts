import { plainWords } from "../../meaning/words.ts";
import type { Basis, Issues, Manual, Page } from "../check.ts";
import { having } from "../facts/attributes.ts";
import { countIn } from "../facts/controls.ts";

export const basis: Basis = { severity: "warning", wcag: [] };

export const manual = {
  title: "Required drop-down accepts its own prompt",
  why: "The prompt counts as a choice, so the form is sent with nothing chosen.",
  when: "A required drop-down starts on a prompt option whose value is not empty. List boxes and real defaults pass.",
  texts: {
    message: "{subject} is required, but starts on a prompt that has a value, so it always passes.",
    fix: 'Give the prompt option value="", and make it the first.',
  },
  fail: [
    "<select required>\n  <option>Choose a size</option>\n  <option>Small</option>\n</select>",
    '<select required><option value="0" selected disabled>-- Land --<option>A</select>',
    '<select required><option value="-1">選択してください</select>',
  ],
  pass: [
    '<select required>\n  <option value="">Choose a size</option>\n  <option>Small</option>\n</select>',
    '<select required><option>Small</select><select><option>Choose</select><select required size="4"><option>Choose</select>',
    "<select required><option>Choose<option selected>Small</select><select required><option>Pick up in store</select>",
  ],
} satisfies Manual;

const PROMPT =
  /^[-–—]{2}|^[-–—] .* [-–—]$|^\W*(?:please|select|choose|pick (?:an?|one|your)|bitte|choisi\w+|s[ée]lection\w+|veuillez|seleccion\w+|eli[jg]\w+|escoja)\b|wählen\W*$|選択して|お選び|未選択/i;

export function* run(page: Page): Issues<typeof manual> {
  for (const field of having(page.fields, "required")) {
    const { type, attributes } = field;
    if (type !== "select" || attributes.has("multiple") || (countIn(field, "size") ?? 1) > 1) continue;
    const option = field.startingOption;
    if (!option?.hasValue || field.disabled) continue;
    const words = plainWords(option.text);
    const repeatsLabel = words !== "" && words === plainWords(field.name.text);
    if (repeatsLabel || /^[\s.…–—-]*$/.test(option.text) || PROMPT.test(option.text.slice(0, 200)))
      yield { at: field, fixedMarkup: 'value=""' };
  }
}
