import type { Control } from "../../model/snapshot.ts";
import type { Basis, Issues, Manual, Page } from "../check.ts";
import { having } from "../facts/attributes.ts";
import { parseNumber, quoted, takesLength } from "../facts/constraints.ts";
import { isEditable } from "../facts/controls.ts";
import { refusedBy } from "../facts/samples.ts";

export const basis: Basis = { severity: "error", wcag: ["3.3.2"] };

export const manual = {
  title: "Field refuses its own example",
  why: "People who follow the example get an error and no other clue.",
  when: "A placeholder that reads as an example fails the field's own type, pattern, length or range. Instructions, repeats of the label and templates such as `MM/YY` or `xxx` pass.",
  texts: {
    message: 'The example "{example}" in {subject} fails its own {constraint}.',
    fix: "Show an example that passes, or let the field accept this one.",
  },
  fail: [
    '<label>Phone <input placeholder="202-555-0143" pattern="\\d{10}"></label>',
    '<label>Site <input type="url" placeholder="www.example.com"></label>',
    '<label>Code <input placeholder="e.g. AUTUMN" maxlength="4"></label>',
    '<label>Guests <input type="number" placeholder="z. B. 12" max="8"></label>',
    '<label>Work address <input type="email" placeholder="e.g., ann.lee"></label>',
  ],
  pass: [
    '<label>Phone <input placeholder="2025550143" pattern="\\d{10}"></label>',
    '<input placeholder="Enter 5 digits" pattern="\\d{5}"><input placeholder="MM/YY" maxlength="4"><input placeholder="xxx-xxx" pattern="\\d+"><input placeholder="000-0000" pattern="\\d+">',
    '<label>Line 2 <input placeholder="Line 2" pattern="[a-z]+"></label><input type="email" placeholder="Email"><input type="url" placeholder="https://">',
    '<input type="number" placeholder="1-10" min="1"><input type="number" placeholder="e.g. 12 kg"><input type="number" placeholder="0" min="1">',
    '<input placeholder="e.g. 123 or 456" pattern="\\d{3}"><input placeholder="Example: 123." pattern="\\d{3}"><input placeholder="e.g. 123 (no spaces)" maxlength="3">',
    '<input placeholder="CVV2" maxlength="3"><input placeholder="1-12" maxlength="2"><input placeholder="5 DIGITS" maxlength="5">',
  ],
} satisfies Manual;

const LEAD_IN =
  /^\(?(?:(?:e\.? ?g|ex|z\.? ?b|bsp|(?:p\.|par) ?ex|(?:p\. ?)?ej|(?:for )?example|(?:par )?exemple|(?:por )?ejemplo|beispiel)(?:[.:,]+\s*|\s+)|例[)）:：\s]+)/i;
const TEMPLATE = /^(?:[ -/:-@_]|[xn]|dd|mm|yy|tt|jj|aa|hh|ss)+$|^\D*([09])(?:\1|\D)*$|…|\.\.\.|xx|[_•*#]{2}/i;
const ADDRESS = /^(?:[^\s@]+@[^\s@]+|(?:https?:\/\/)?[\w-]+(?:\.[\w-]+)*\.[a-z]{2,}\S*)$/i;
// Digits, with at most a few capitals among them. Any word makes it an instruction.
const CODE = /^(?=.*\d\d|\d+$)(?!.*[A-Z]{5})[\dA-Z ()+./-]+$/;
const RANGE = /^\d ?- ?\d+$/;
// What a number field's example may add to a number: a unit, a currency, a decimal comma, an upper bound.
const DRESSED_NUMBER = /^[^a-z\d]? ?[\d.,]+(?: ?[^\d\s-]+| ?- ?[\d.,]+)?$/i;

function exampleIn(field: Control): string | undefined {
  const placeholder = field.attributes.get("placeholder")?.trim() ?? "";
  const example = placeholder.replace(LEAD_IN, "");
  if (!example || example.length > 100 || TEMPLATE.test(example) || RANGE.test(example)) return undefined;
  if (field.labels.length > 0 && field.name.text.toLowerCase().startsWith(example.toLowerCase())) return undefined;
  if (field.type === "number" && DRESSED_NUMBER.test(example) && parseNumber(example) === undefined) return undefined;
  return example !== placeholder || ADDRESS.test(example) || CODE.test(example) ? example : undefined;
}

/** What may have been meant: all of it, or the first of a list, without quotes, a full stop or a remark. */
function readings(example: string): string[] {
  const first = example.split(/,? (?:or|oder|ou|o) |[,;] | \([a-z]/)[0] ?? "";
  return [example, first, first.replace(/^["'“‘]|["'”’.)]+$/g, "")];
}

export function* run(page: Page): Issues<typeof manual> {
  for (const field of having(page.fields, "placeholder")) {
    if (!takesLength(field) && field.type !== "number") continue;
    const example = exampleIn(field);
    const attribute = example && refusedBy(field, example);
    if (
      !example ||
      !attribute ||
      !isEditable(field) ||
      !readings(example).every((reading) => refusedBy(field, reading))
    )
      continue;
    yield { at: field, params: { example: field.redact(example), constraint: quoted(field, attribute) } };
  }
}
