import { attribute, nodeProperty, tagOf } from "../access.ts";
import { explicitRole, isEditingHost } from "../role.ts";
import { shadowRootOf } from "../shadow.ts";

/** Stands for a control's value inside a name, where the browser would speak it. */
export const VALUE_MARK = "\uFFFC";

export interface Reading {
  /** The control being named, which is left out of its own label. */
  subject?: Element;
  /** A hidden target of `aria-labelledby` lends all its text. */
  includeHidden?: boolean;
}

const VALUE_TAG = /^(?:select|textarea|output|meter|progress)$/;
const VALUE_ROLE = /^(?:textbox|searchbox|combobox|listbox|slider|spinbutton)$/;
const NO_VALUE_TYPE = /^(?:checkbox|radio|hidden|button|submit|reset|image)$/;
const SILENT_TAG = /^(?:script|style|template|noscript|datalist|desc|metadata)$/;
export const MAX_DEPTH = 100;
const MAX_LENGTH = 2000;

export function holdsValue(element: Element): boolean {
  if (element instanceof HTMLInputElement) return !NO_VALUE_TYPE.test(element.type);
  return VALUE_TAG.test(tagOf(element)) || VALUE_ROLE.test(explicitRole(element)) || isEditingHost(element);
}

function hasValue(element: Element): boolean {
  const { value } = element as { value?: unknown };
  return String(value ?? nodeProperty(element, "textContent")).trim() !== "";
}

export function nonBlank(text: string | null | undefined): string | undefined {
  return text?.trim() ? text : undefined;
}

/** The text of a `::before` or `::after`, or the alternative that follows its slash. */
function generatedText(element: Element, pseudo: string): string {
  const style = getComputedStyle(element, pseudo);
  const { content } = style;
  if (!content.includes('"') || style.display === "none") return "";
  let text = "";
  for (const [token, quoted] of content.matchAll(/url\("(?:[^"\\]|\\.)*"\)|"((?:[^"\\]|\\.)*)"|\//g))
    text = token === "/" ? "" : text + (quoted ?? "");
  text = text.replace(/\\(?:[\da-f]{1,6} ?|(.))/gi, (_, plain?: string) => plain ?? " ");
  return style.display === "inline" ? text : ` ${text} `;
}

export function flatChildren(element: Element): Iterable<Node> {
  const assigned = element instanceof HTMLSlotElement ? element.assignedNodes() : [];
  if (assigned.length > 0) return assigned;
  const children: Node[] = [];
  let child = nodeProperty(shadowRootOf(element) ?? element, "firstChild");
  for (; child; child = nodeProperty(child, "nextSibling")) children.push(child);
  return children;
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

/** The text that an element's content gives to a name. */
export function contentText(element: Element, reading: Reading, depth = 0, visible = true): string {
  let text = "";
  for (const child of flatChildren(element)) {
    if (child instanceof Text) text += visible ? child.data : "";
    else if (child instanceof Element && depth < MAX_DEPTH) text += elementText(child, reading, depth + 1);
    if (text.length > MAX_LENGTH && text.trim().length > MAX_LENGTH) break;
  }
  if (reading.includeHidden || !visible) return text;
  return generatedText(element, "::before") + text + generatedText(element, "::after");
}

/** The text that an element gives to a name that it is part of. */
export function elementText(element: Element, reading: Reading, depth = 0): string {
  const tag = tagOf(element);
  if (element === reading.subject || tag === "br") return " ";
  if (SILENT_TAG.test(tag)) return "";
  const { display, visibility } = getComputedStyle(element);
  if (!reading.includeHidden) {
    if (display === "none" || attribute(element, "aria-hidden") === "true") return "";
    if (visibility !== "visible") return holdsValue(element) ? "" : contentText(element, reading, depth, false);
  }
  if (holdsValue(element) && hasValue(element)) return ` ${VALUE_MARK} `;
  const alternative = nonBlank(attribute(element, "aria-label")) ?? ownAlternative(element);
  if (alternative !== undefined) return ` ${alternative} `;
  const content = holdsValue(element) ? " " : contentText(element, reading, depth);
  const title = content.trim() ? undefined : nonBlank(attribute(element, "title"));
  if (title) return ` ${title} `;
  return display === "inline" || display === "contents" ? content : ` ${content} `;
}
