import type { Basis, Issues, Manual, Page } from "../check.ts";
import { having } from "../facts/attributes.ts";
import { hintsOf, isEditable } from "../facts/controls.ts";
import { isDigitsPattern, isKeypadPattern, matcherOf, patternOf } from "../facts/patterns.ts";

export const basis: Basis = { severity: "notice", wcag: ["3.3.2", "3.3.3"] };

export const manual = {
  title: "Required format is not explained",
  why: "The browser says only that the format is wrong, so people have to guess it.",
  when: "A field has a `pattern`, but no title, description, placeholder or words about the format in its label. Digits-only patterns that pick a keypad pass, as do those that only forbid a blank.",
  texts: {
    message: "{subject} must match a pattern, but nothing says what format it wants.",
    fix: "Show the format or an example beside the field, and tie it on with aria-describedby.",
  },
  fail: [
    '<label>Booking <input pattern="[A-Z]{2}\\d{4}"></label>',
    '<label>Booking 2 (optional) <input pattern="\\d{4}"></label>',
  ],
  pass: [
    '<label>Booking, like AB1234 <input pattern="[A-Z]{2}\\d{4}"></label>',
    '<input pattern="[A-Z]+" title="Capitals"><input pattern="[A-Z]+" placeholder="ABC"><input pattern="[A-Z]+" aria-describedby="h"><p id="h">Capitals</p>',
    '<label>Seat (letters only) <input pattern="[A-Z]+"></label>',
    '<input pattern="[0-9]*"><input pattern="\\d+" inputmode="numeric"><input pattern=".*\\S.*">',
  ],
} satisfies Manual;

const FORMAT_WORDS =
  /\d\d|@|\b[a\d]-[z\d]\b|\b(?:format\w*|e\.?g|z\. ?b|example|like|only|without|no spaces|digits?|letters?|characters?|numbers|capitals|(?:upper|lower) ?case|dd|mm|yy(?:yy)?|ziffern|buchstaben|zeichen|stellig|chiffres|lettres|caractères|dígitos|letras|caracteres)\b|桁|文字|半角|全角|例|カナ|ガナ/i;

export function* run(page: Page): Issues<typeof manual> {
  for (const field of having(page.fields, "pattern")) {
    const pattern = patternOf(field);
    if (!pattern || field.attributes.get("title") || !isEditable(field) || isKeypadPattern(pattern)) continue;
    const picksKeypad =
      (isDigitsPattern(pattern) && field.attributes.has("inputmode")) ||
      (/^(?:\\d|\[(?:0-9|\\d)[ *]*\])[+*]$/.test(pattern) &&
        (field.attributes.has("inputmode") || field.type === "tel"));
    const forbidsBlank = /^(?:[\^$.*+]|\\[sS])+$/.test(pattern) && matcherOf(pattern)("a b");
    if (
      picksKeypad ||
      forbidsBlank ||
      field.attributes.has("list") ||
      hintsOf(field) ||
      FORMAT_WORDS.test(field.name.text)
    )
      continue;
    yield { at: field, cause: pattern };
  }
}
