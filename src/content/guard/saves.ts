import { attribute, matches } from "../../dom/access.ts";

const SINGLE_LINE = /^(?:text|search|url|tel|email|password|number|date|datetime-local|month|week|time)$/;

export type Submitter = HTMLButtonElement | HTMLInputElement;

export function isSubmitter(element: Element): element is Submitter {
  const native = element instanceof HTMLButtonElement || element instanceof HTMLInputElement;
  return native && /^(?:submit|image)$/.test(element.type) && element.form !== null;
}

export function isSingleLine(element: Element): boolean {
  if (element instanceof HTMLInputElement) return SINGLE_LINE.test(element.type);
  return matches(element, "[role=textbox][aria-multiline=false]");
}

/** Enter picks from an open list of suggestions, and saves nothing. */
export function isSuggesting(path: Element[]): boolean {
  const isCombobox = (element: Element, depth: number): boolean => depth === 0 || matches(element, "[role=combobox]");
  return path.some((element, depth) => attribute(element, "aria-expanded") === "true" && isCombobox(element, depth));
}

/** The control that a click on this path works. */
export function controlIn(path: Element[]): Element | undefined {
  const controls = "button, input, select, textarea, a, summary, [role=button], [role=menuitem], [onclick]";
  return path.find((element) => matches(element, controls));
}
