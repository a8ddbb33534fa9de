import { nodeProperty } from "./access.ts";
import { holdsValue } from "./naming/own-text.ts";

// Shorter values turn up in any text by chance.
const TELLING_LENGTH = 3;

function shownValue(element: Element): string {
  if (!holdsValue(element)) return "";
  // The first option is often a prompt that repeats the label.
  if (element instanceof HTMLSelectElement)
    return element.selectedIndex > 0 ? (element.selectedOptions[0]?.text ?? "") : "";
  if (element instanceof HTMLInputElement || element instanceof HTMLTextAreaElement)
    return element.value.replace("C:\\fakepath\\", "");
  return nodeProperty(element, "textContent") ?? "";
}

/** Pages copy values into tooltips, labels and titles. This takes those of the given fields out again. */
export function withoutValues(text: string, fields: Iterable<Element>): string {
  let clean = text;
  for (const field of fields) {
    const value = shownValue(field).trim();
    if (value.length >= TELLING_LENGTH && value.length <= clean.length) clean = clean.replaceAll(value, "…");
  }
  return clean;
}
