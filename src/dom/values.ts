import { nodeProperty } from "./access.ts";
import { holdsValue } from "./naming/own-text.ts";

// Pages copy values into tooltips, labels and titles, from which they must be taken out again.

// Shorter values turn up in any text by chance.
const TELLING_LENGTH = 3;
// A lone word may be in other fields' labels by chance too. An address, a number or a full name is not.
const DISTINCTIVE = /^(?=.*[\d@ ]).{6,200}$/;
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

/** The values of a frame's fields, read once and never given out. */
export class Values {
  readonly #byField = new Map<Element, string>();
  readonly #distinctive = new Set<string>();

  add(field: Element): void {
    const value = shownValue(field).trim();
    if (value.length < TELLING_LENGTH) return;
    this.#byField.set(field, value);
    if (this.#distinctive.size < MAX_DISTINCTIVE && DISTINCTIVE.test(value)) this.#distinctive.add(value);
  }

  /** Takes out the value of the element that the text is about, and any other that cannot be there by chance. */
  redact(text: string, about: Element): string {
    if (this.#byField.size === 0) return text;
    const own = this.#byField.get(about);
    let clean = own ? text.replaceAll(own, "…") : text;
    for (const value of this.#distinctive) if (clean.includes(value)) clean = clean.replaceAll(value, "…");
    return clean;
  }

  redactAll(text: string): string {
    return [...this.#byField.values()].reduce((clean, value) => clean.replaceAll(value, "…"), text);
  }
}
