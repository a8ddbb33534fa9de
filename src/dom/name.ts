import type { Name, NameSource } from "../model/snapshot.ts";
import { attribute, closest, elementById, elementProperty, queryAll, rootOf, tagOf } from "./access.ts";
import { contentText, elementText, holdsValue, nonBlank, ownAlternative, VALUE_MARK } from "./naming/content.ts";
import { isRendered } from "./rendered.ts";
import { explicitRole } from "./role.ts";

const NAMED_BY_CONTENT = /^(?:button|checkbox|radio|switch|link|tab|option|menuitem\w*)$/;
const TAKES_PLACEHOLDER = /^(?:text|search|url|tel|email|password|number|textarea)$/;
const VALUE_HOLDERS = "[role=combobox],[role=listbox],[role=textbox],[contenteditable]:not([contenteditable=false])";

/** One line, with no control's value in it. A name made of values alone becomes an ellipsis, as it is not empty. */
function tidy(text: string): string {
  const words = text.replaceAll(VALUE_MARK, " ").replace(/\s+/g, " ").trim();
  return words || (text.includes(VALUE_MARK) ? "…" : "");
}

/** What a `<label>` or `<legend>` says of its control. A hidden one says nothing. */
export function labelText(label: Element, subject?: Element): string {
  return isRendered(label) ? tidy(elementText(label, { subject })) : "";
}

/** What the target of `aria-labelledby` or `aria-describedby` says, which it does even when hidden. */
export function referencedText(target: Element): string {
  if (closest(target, VALUE_HOLDERS) && !holdsValue(target) && !(target instanceof HTMLLabelElement))
    return tidy(elementText(target, { includeHidden: true })) && "…";
  const includeHidden = !isRendered(target) || closest(target, "[aria-hidden=true]") !== null;
  return tidy(elementText(target, { includeHidden }));
}

function labelledBy(element: Element): readonly Element[] {
  const ids = attribute(element, "aria-labelledby") ?? attribute(element, "aria-labeledby");
  // Setting the elements from a script leaves the attribute empty.
  if (ids === "") return elementProperty(element, "ariaLabelledByElements") ?? [];
  return ids?.split(/\s+/).flatMap((id) => elementById(rootOf(element), id) ?? []) ?? [];
}

function labelsOf(element: Element): Element[] {
  if (tagOf(element).includes("-")) {
    // A form-associated custom element has labels, but no property that lists them.
    return queryAll(rootOf(element), "label").filter((label) => (label as HTMLLabelElement).control === element);
  }
  const { labels } = element as Partial<HTMLInputElement>;
  return labels instanceof NodeList ? [...labels] : [];
}

function nativeText(element: Element): string | undefined {
  const tag = tagOf(element);
  if (tag === "fieldset") {
    const [legend] = queryAll(element, ":scope > legend");
    return legend && labelText(legend);
  }
  if (tag === "input") return ownAlternative(element);
  if (holdsValue(element) || !NAMED_BY_CONTENT.test(tag === "button" ? tag : explicitRole(element))) return undefined;
  return contentText(element, { includeHidden: !isRendered(element) });
}

function placeholderOf(element: Element): string | null {
  const native = element instanceof HTMLInputElement || element instanceof HTMLTextAreaElement;
  if (native ? !TAKES_PLACEHOLDER.test(element.type) : !/^(?:text|search)box$/.test(explicitRole(element))) return null;
  return nonBlank(native ? element.placeholder : null) ?? attribute(element, "aria-placeholder");
}

function named(source: NameSource, raw: string | null | undefined): Name | undefined {
  const text = raw && tidy(raw);
  return text ? { text, source } : undefined;
}

/**
 * The name that Chromium gives a control or group, less the values of any controls inside its label.
 * Pass `labelTexts` when naming many controls: finding each one's labels is quadratic.
 */
export function nameOf(element: Element, labelTexts?: string[], textOf = referencedText): Name {
  const parts = labelledBy(element).map((target) => textOf(target));
  const aria =
    named("labelledby", parts.map((part) => (part === "…" ? VALUE_MARK : part)).join(" ")) ??
    named("aria-label", attribute(element, "aria-label"));
  if (aria) return aria;
  const texts = labelTexts ?? labelsOf(element).map((label) => labelText(label, element));
  const own = named("label", texts.join(" ")) ?? named("content", nativeText(element));
  if (own) return own;
  // A label that says nothing still keeps the browser from trying the title and the placeholder.
  if (texts.length > 0) return { text: "", source: "none" };
  return (
    named("title", attribute(element, "title")) ??
    named("placeholder", placeholderOf(element)) ?? { text: "", source: "none" }
  );
}

export function accessibleName(element: Element): string {
  return nameOf(element).text;
}
