import type { Name, NameSource } from "../model/snapshot.ts";
import { attribute, queryAll, rootOf, tagOf } from "./access.ts";
import { contentText, elementText, labelledBy, targetText, VALUE_MARK } from "./naming/content.ts";
import { holdsValue, ownAlternative, placeholderOf } from "./naming/own-text.ts";
import { isRendered } from "./rendered.ts";
import { explicitRole } from "./role.ts";

const NAMED_BY_CONTENT = /^(?:button|checkbox|radio|switch|link|tab|option|menuitem\w*)$/;
const ONLY_VALUES = "…";
const NO_NAME: Name = { text: "", source: "none" };

/** One line, with no control's value in it. A name made of values alone becomes an ellipsis, as it is not empty. */
export function tidy(text: string): string {
  const words = text.replace(/[\s\uFFFC]+/g, " ").trim();
  return words || (text.includes(VALUE_MARK) ? ONLY_VALUES : "");
}

/** What a `<label>` or `<legend>` says of its control. A hidden one says nothing. */
export function labelText(label: Element, subject?: Element): string {
  return isRendered(label) ? tidy(elementText(label, { subject })) : "";
}

/** What the target of `aria-labelledby` or `aria-describedby` says. */
export function referencedText(target: Element): string {
  return tidy(targetText(target));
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
  return contentText(element, isRendered(element) ? {} : { target: "hidden" });
}

function named(source: NameSource, raw: string | null | undefined): Name | undefined {
  const text = raw && tidy(raw);
  return text ? { text, source } : undefined;
}

function ownName(element: Element, labelTexts: string[] | undefined): Name {
  const aria = named("aria-label", attribute(element, "aria-label"));
  if (aria) return aria;
  const texts = labelTexts ?? labelsOf(element).map((label) => labelText(label, element));
  // A label that says nothing still keeps the browser from trying anything else.
  if (texts.length > 0) return named("label", texts.join(" ")) ?? NO_NAME;
  return (
    named("content", nativeText(element)) ??
    named("title", attribute(element, "title")) ??
    named("placeholder", placeholderOf(element)) ??
    NO_NAME
  );
}

/**
 * The name that Chromium gives a control or group, less the values of any controls inside its label.
 * Pass `labelTexts` when naming many controls: finding each one's labels is quadratic.
 */
export function nameOf(element: Element, labelTexts?: string[], textOf = referencedText): Name {
  const parts = labelledBy(element).map((target) => {
    const text = (target === element && ownName(element, labelTexts).text) || textOf(target);
    return text === ONLY_VALUES ? VALUE_MARK : text;
  });
  return named("labelledby", parts.join(" ")) ?? ownName(element, labelTexts);
}

export function accessibleName(element: Element): string {
  return nameOf(element).text;
}
