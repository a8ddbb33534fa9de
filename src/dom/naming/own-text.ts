import { attribute, nodeProperty, tagOf } from "../access.ts";
import { explicitRole, isEditingHost } from "../role.ts";

const VALUE_TAG = /^(?:select|textarea|output|meter|progress)$/;
const VALUE_ROLE = /^(?:textbox|searchbox|combobox|listbox|slider|spinbutton)$/;
const NO_VALUE_TYPE = /^(?:checkbox|radio|hidden|button|submit|reset|image)$/;
const TAKES_PLACEHOLDER = /^(?:text|search|url|tel|email|password|number|textarea)$/;

export function nonBlank(text: string | null | undefined): string | undefined {
  return text?.trim() ? text : undefined;
}

export function holdsValue(element: Element): boolean {
  if (element instanceof HTMLInputElement) return !NO_VALUE_TYPE.test(element.type);
  return VALUE_TAG.test(tagOf(element)) || VALUE_ROLE.test(explicitRole(element)) || isEditingHost(element);
}

export function hasValue(element: Element): boolean {
  const { value } = element as { value?: unknown };
  return String(value ?? nodeProperty(element, "textContent")).trim() !== "";
}

/** What an element with no content of its own says: an image's `alt`, a button's caption. */
export function ownAlternative(element: Element): string | undefined {
  if (element instanceof HTMLImageElement) {
    return /^(?:none|presentation)$/.test(explicitRole(element)) ? "" : (attribute(element, "alt") ?? undefined);
  }
  if (element instanceof SVGElement) return nonBlank(element.querySelector(":scope > title")?.textContent);
  if (!(element instanceof HTMLInputElement)) return undefined;
  const { type } = element;
  if (type === "image") return nonBlank(element.alt) ?? nonBlank(attribute(element, "value"));
  if (type === "button") return nonBlank(attribute(element, "value"));
  if (type === "submit") return attribute(element, "value") ?? "Submit";
  return type === "reset" ? (attribute(element, "value") ?? "Reset") : undefined;
}

export function placeholderOf(element: Element): string | undefined {
  const native = element instanceof HTMLInputElement || element instanceof HTMLTextAreaElement;
  const takesOne = native ? TAKES_PLACEHOLDER.test(element.type) : /^(?:text|search)box$/.test(explicitRole(element));
  if (!takesOne) return undefined;
  return nonBlank(native ? element.placeholder : null) ?? nonBlank(attribute(element, "aria-placeholder"));
}
