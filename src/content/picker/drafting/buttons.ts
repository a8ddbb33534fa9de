import { attribute, matches } from "../../../dom/access.ts";
import { isControl, isCustomElement } from "../../../dom/fields/controls.ts";
import { nameOf, referencedText } from "../../../dom/name.ts";
import { isRendered } from "../../../dom/rendered.ts";
import { deepElements, hostOf } from "../../../dom/shadow.ts";
import { t } from "../../../platform/i18n.ts";
import { AND_THEN, NOT_SAVE, SAVE } from "./words.ts";

const BUTTON = `button, [role=button], input:is([type=submit], [type=button], [type=image]),
  a:is([class*=btn], [class*=button i]), :is(a, div, span):is([onclick], .btn, .button), a[href^="javascript:" i]`;
const PRIMARY = "[class*=primary i], [class*=contained i], [class*=submit i], [variant=primary], [type=submit]";
/** More words than this make a sentence, such as "Sign up for a membership". */
const MOST_WORDS = 4;

export function isButton(element: Element): boolean {
  return matches(element, BUTTON) && !isControl(element);
}

/** A web component that only dresses a button stands for it: it has the words, and a selector can tell it apart. */
export function buttonOf(element: Element): Element {
  const host = hostOf(element);
  const isDress = host && isCustomElement(host) && /button|btn/.test(host.localName);
  return isDress ? host : element;
}

export function buttonsIn(scope: Element | Document): Element[] {
  return [...new Set([...deepElements(scope)].filter(isButton).filter(isRendered).map(buttonOf))];
}

export function wordsOf(button: Element): string {
  return (nameOf(button, []).text || referencedText(button)).slice(0, 60);
}

export function buttonName(button: Element): string {
  return wordsOf(button) || t("picker_unnamed");
}

export function submits(button: Element): boolean {
  const isNative = button instanceof HTMLButtonElement || button instanceof HTMLInputElement;
  return isNative && button.form !== null && /^(?:submit|image)$/.test(button.type);
}

/** 2 if its words say Save, 1 if only its looks or its code do, and 0 if nothing does or its words say otherwise. */
export function saveScore(button: Element): number {
  const words = wordsOf(button);
  // "Save and close" saves.
  if (
    NOT_SAVE.test(words.replace(AND_THEN, "")) ||
    matches(button, "[aria-haspopup], [aria-expanded], [formnovalidate]")
  )
    return 0;
  if (SAVE.test(words) && (submits(button) || words.split(" ").length <= MOST_WORDS)) return 2;
  const code = ["id", "name", "class"].map((name) => attribute(button, name)).join(" ");
  return /save|submit/i.test(code) || (words !== "" && matches(button, PRIMARY)) ? 1 : 0;
}
