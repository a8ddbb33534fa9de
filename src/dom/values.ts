import { attribute, nodeProperty } from "./access.ts";
import { holdsValue } from "./naming/own-text.ts";

// Pages copy values into tooltips, labels and titles, from which they must be taken out again.

// Shorter values turn up in any text by chance.
const TELLING_LENGTH = 3;
// An address, a number, a full name or a word in a script without spaces is sought anywhere in a text.
const DISTINCTIVE = /^(?:(?=.*[\d@ ]).{6,200}|[\p{Script=Han}\p{Script=Katakana}\p{Script=Hiragana}ー]{3,50})$/u;
// A lone word is sought only as a whole one.
const WORDS = /\p{L}[\p{L}\p{M}'’-]*\p{L}/gu;
const MAX_DISTINCTIVE = 300;

export function shownValue(element: Element): string {
  if (element instanceof HTMLInputElement) {
    const { value } = element;
    return value && holdsValue(element) ? value.replace("C:\\fakepath\\", "") : "";
  }
  if (element instanceof HTMLTextAreaElement) return element.value;
  // The first option is often a prompt that repeats the label.
  if (element instanceof HTMLSelectElement)
    return element.selectedIndex > 0 ? (element.selectedOptions[0]?.text ?? "") : "";
  return holdsValue(element) ? (nodeProperty(element, "textContent") ?? "") : "";
}

/** Not an option of a list, nor a prompt such as "Email" that an old page puts in as the value. */
function isWritten(field: Element, value: string): boolean {
  const code = `${attribute(field, "name")} ${attribute(field, "id")}`.toLowerCase();
  return !(field instanceof HTMLSelectElement) && !code.includes(value.toLowerCase());
}

/** The values of a frame's fields, read once and never given out. */
export class Values {
  readonly #byField = new Map<Element, string>();
  readonly #distinctive = new Set<string>();
  readonly #words = new Set<string>();

  add(field: Element): void {
    const value = shownValue(field).trim();
    if (value.length < TELLING_LENGTH) return;
    this.#byField.set(field, value);
    if (this.#distinctive.size < MAX_DISTINCTIVE && DISTINCTIVE.test(value)) this.#distinctive.add(value);
    else if (isWritten(field, value)) this.#words.add(value.toLowerCase());
  }

  /** Takes out the value of the element that the text is about, and any other that cannot be there by chance. */
  redact(text: string, about: Element): string {
    if (this.#byField.size === 0) return text;
    const own = this.#byField.get(about);
    let clean = own ? text.replaceAll(own, "…") : text;
    for (const value of this.#distinctive) if (clean.includes(value)) clean = clean.replaceAll(value, "…");
    if (this.#words.size === 0) return clean;
    return clean.replace(WORDS, (word) => (this.#words.has(word.toLowerCase().replace(/['’]s$/, "")) ? "…" : word));
  }

  redactAll(text: string): string {
    return [...this.#byField.values()].reduce((clean, value) => clean.replaceAll(value, "…"), text);
  }
}
