import { attribute, closest, matches, tagOf, writtenOn } from "../dom/access.ts";
import { nameOf, referencedText } from "../dom/name.ts";
import { isRendered } from "../dom/rendered.ts";
import { hostOf, lineage } from "../dom/shadow.ts";
import { intentOf, isSideAction } from "../meaning/buttons.ts";
import { isControl, isCustomElement, isSubmitter } from "./controls.ts";

/** With htmx, any element may send the form. */
const SENDS = ["post", "put", "patch"].map((method) => `[hx-${method}], [data-hx-${method}]`).join();
const BUTTON = `button, [role=button], [role=menuitem], input:is([type=submit], [type=button], [type=image]),
  a:is([class*=btn], [class*=button i], [href="#"], [href^="javascript:" i]), :is(a, div, span):is([onclick], .btn, .button),
  :is(a, div, span):is(${SENDS}):not([hx-trigger]:not([hx-trigger*=click]), :has(input, select, textarea))`;
const PRIMARY = "[class*=primary i], [class*=contained i], [class*=submit i], [variant=primary], [type=submit]";
export const NEVER_SAVES = "[formnovalidate], [type=reset]";
export const PAGER = "[class*=pagina i], [class*=pager i], [class*=paging i], [aria-label*=pagina i]";
/** "3 / 40" or "1–50 of 300". */
const PLACE_IN_LIST = /^\D{0,20}\d[\d\s.,–-]*(?:\/|of|von|sur|de)\s*\d+\D{0,20}$/i;
const STEP = /step|schritt|étape|paso|question|ステップ/i;
export const OPENS = "[aria-haspopup], [aria-expanded]";
/** More words than this make a sentence, such as "Sign up for a membership". */
const MOST_WORDS = 4;
const LONGEST_WORDS = 60;

export function isButton(element: Element): boolean {
  return matches(element, BUTTON) && !isControl(element);
}

export function buttonAround(element: Element): Element | undefined {
  return lineage(element).find(isButton);
}

/** A web component that only dresses a button stands for it: it has the words, and a selector can tell it apart. */
export function buttonOf(element: Element): Element {
  const host = hostOf(element);
  return host && isCustomElement(host) && /button|btn/.test(tagOf(host)) ? host : element;
}

export function buttonsAmong(elements: Element[]): Element[] {
  return [...new Set(elements.filter(isButton).filter(isRendered).map(buttonOf))];
}

export function buttonWords(button: Element): string {
  const name = nameOf(button, []).text || referencedText(button);
  // An icon that is a character leaves the words to the tooltip.
  return ((/\p{L}/u.test(name) ? "" : attribute(button, "title")) || name).slice(0, LONGEST_WORDS);
}

/** A pager's Next shows other records, where a wizard's saves its step. */
function turnsPage(button: Element): boolean {
  if (isSubmitter(button) && !closest(button, PAGER)) return false;
  const around = lineage(button).slice(1, 3).map(writtenOn);
  const isCounted = around.some((text) => PLACE_IN_LIST.test(text) && !STEP.test(text));
  return isCounted || closest(button, PAGER) !== null || !/\p{L}/u.test(writtenOn(buttonOf(button)));
}

export function isPagersNext(button: Element): boolean {
  return intentOf(buttonWords(button)) === "onward" && turnsPage(button);
}

/** Whether its words say that it saves, or goes on to the next step. */
export function saysSave(button: Element): boolean {
  if (matches(button, `${NEVER_SAVES}, ${OPENS}`)) return false;
  const words = buttonWords(button);
  const intent = intentOf(words);
  const saves = intent === "save" || (intent === "onward" && !turnsPage(button));
  return saves && (isSubmitter(button) || words.split(" ").length <= MOST_WORDS);
}

function looksLikeSave(button: Element): boolean {
  const code = ["id", "name", "class"].map((name) => attribute(button, name)).join(" ");
  return /save|submit/i.test(code) || (buttonWords(button) !== "" && matches(button, `${PRIMARY}, ${SENDS}`));
}

/** Those of a form's buttons that save it. A wrong guess would stop one that has to work, so looks count last. */
export function likelySaves(all: Element[]): Element[] {
  const buttons = all.filter((button) => !matches(button, NEVER_SAVES));
  const worded = buttons.filter(saysSave);
  // Several steps in view each have a button, and the later steps' fields are still empty when it is pressed.
  if (worded.filter((button) => intentOf(buttonWords(button)) === "onward").length > 1) return worded.slice(-1);
  if (worded.length > 0) return worded;
  const submitters = buttons.filter(isSubmitter);
  if (submitters.length === 1) return submitters;
  const silent = buttons.filter(
    (button) => !isSideAction(buttonWords(button)) && !intentOf(buttonWords(button)) && !matches(button, OPENS),
  );
  const declared = silent.filter((button) => isSubmitter(button) && matches(button, "[type]"));
  const guesses = declared.length > 0 ? declared : silent.filter(looksLikeSave);
  return guesses.length === 1 ? guesses : [];
}

/** Apps make buttons of any element, and then only the cursor tells. */
export function clickableAround(element: Element): Element | undefined {
  const line = lineage(element);
  const end = line.findIndex((at) => getComputedStyle(at).cursor !== "pointer");
  return end > 0 ? line[end - 1] : undefined;
}
