import { attributesOf, contains, elementProperty, queryAll } from "../../../dom/access.ts";
import { lineage } from "../../../dom/shadow.ts";
import { isButton } from "../../../page/buttons.ts";
import type { NativeControl } from "../../../page/controls.ts";
import { controlIn, formOf } from "../../../page/controls.ts";
import { t } from "../../../platform/i18n.ts";
import type { Attempt, Gate, PageEvent } from "../api.ts";
import { quietly } from "../background.ts";
import { showNotice } from "../display/notice.ts";
import { isOurs } from "../display/ours.ts";

const LOCKABLE = "button, fieldset, input:is([type=submit], [type=image], [type=button])";
const LOCK_ATTRIBUTE = /^(?:disabled|inert|aria-disabled|aria-busy|value|data-(?!formproof).*)$/;
const LOCK_CLASS = /load|busy|submit|sav(?:e|ing)|send|disabl|process|pending|lock|wait/i;
const LOCK_FLAG = /^data-(?:is-)?(?:sent|submitt\w+|busy|locked|saving|sending|loading|processing)$/;
const MOST_FORMS = 10;
const MOST_PARTS = 100;
/** A page may lock a moment late, so that the button's own value is still sent. */
const UNLOCK_AFTER_MS = [0, 60, 400];
/** How much longer than the first time a page is given to start its save again. */
const PATIENCE_MS = 600;
/** A longer wait for the next task means that the page has asked something with `confirm()` or `alert()`. */
const STALL_MS = 250;

interface Noted {
  element: Element;
  attributes: Map<string, string>;
  caption: string | undefined;
}

function captionOfButton(element: Element): string | undefined {
  return element instanceof HTMLButtonElement && !element.firstElementChild ? element.textContent : undefined;
}

function restore({ element, attributes, caption }: Noted): void {
  const now = attributesOf(element);
  const { setAttribute, removeAttribute } = Element.prototype;
  for (const name of new Set([...now.keys(), ...attributes.keys()])) {
    const before = attributes.get(name);
    if (!LOCK_ATTRIBUTE.test(name) || before === now.get(name)) continue;
    if (before === undefined) removeAttribute.call(element, name);
    else setAttribute.call(element, name, before);
  }
  const classes = elementProperty(element, "classList");
  const had = attributes.get("class")?.split(/\s+/) ?? [];
  for (const name of [...classes]) if (LOCK_CLASS.test(name) && !had.includes(name)) classes.remove(name);
  if (caption !== undefined && (captionOfButton(element) ?? caption) !== caption) element.textContent = caption;
}

/** For a page that could be noted only after the person's first action, which may have locked it already. */
function withoutLocks(attributes: Map<string, string>): Map<string, string> {
  return new Map([...attributes].filter(([name]) => name !== "disabled" && !LOCK_FLAG.test(name)));
}

function hiddenValues(form: Element): string {
  return JSON.stringify(
    queryAll(form, "input[type=hidden], [hidden][name]").map((each) => (each as NativeControl).value),
  );
}

/**
 * Pages guard against double saves before they call `submit()`: they set a flag and disable their buttons, and count on
 * the next page to undo that. A stopped save never brings one.
 */
export class Locks {
  readonly #gate: Gate;
  #noted: Noted[] = [];
  #hidden = new Map<Element, string>();
  #actedAt = 0;
  /** Of the `submit()` that was stopped: how long the page took to get there, and whether it filled hidden fields first. */
  #stranded = { tookMs: 0, prepared: false };
  #watching: AbortController | undefined;

  constructor(gate: Gate) {
    this.#gate = gate;
  }

  /** Call before the page acts on a click or a key that may save. */
  noteAction({ target, isLate }: PageEvent): void {
    const own = formOf(target);
    const forms = own ? [own] : queryAll(document, "form").slice(0, MOST_FORMS);
    const used = lineage(target).find(isButton);
    const parts = forms.flatMap((form) => [form, ...queryAll(form, LOCKABLE).slice(-MOST_PARTS)]);
    this.#noted = [...new Set([...parts, ...(used ? [used] : [])])].map((element) => ({
      element,
      attributes: isLate ? withoutLocks(attributesOf(element)) : attributesOf(element),
      caption: captionOfButton(element),
    }));
    this.#hidden = new Map(forms.map((form) => [form, hiddenValues(form)]));
    this.#actedAt = Date.now();
    this.stopWatching();
  }

  /** Puts the form and its buttons back as they were before an attempt that the page has had a hand in. */
  unlock(attempt: Attempt): void {
    if (attempt.by === "person") return;
    const { form, stage, prompted } = attempt;
    const used = controlIn(attempt.cause);
    const noted = this.#noted.filter(
      ({ element }) => prompted && (!form || element === used || formOf(element) === form),
    );
    if (form && stage === "send")
      this.#stranded = { tookMs: Date.now() - this.#actedAt, prepared: this.#hidden.get(form) !== hiddenValues(form) };
    for (const delay of UNLOCK_AFTER_MS) {
      setTimeout(quietly, delay, () => {
        // A save that has gone ahead since keeps its own lock.
        if (!this.#gate.state.blocked && this.#gate.state.permit) return;
        for (const each of noted) restore(each);
      });
    }
  }

  stopWatching(): void {
    this.#watching?.abort();
  }

  /**
   * A flag in the page's own variables cannot be put back. So when the person saves again, and the page does nothing at
   * all, the stopped `submit()` is done for it. Where the page does anything but save, the person decides.
   */
  watchRetry(used: Element | undefined): void {
    const { stranded } = this.#gate.state;
    if (!stranded?.step.prompted) return;
    this.stopWatching();
    this.#watching = new AbortController();
    const { signal } = this.#watching;
    const start = Date.now();
    let reacted = false;
    const react = (): void => {
      reacted = true;
    };
    const isOwn = ({ target, attributeName, addedNodes, removedNodes }: MutationRecord): boolean =>
      (used !== undefined && contains(used, target)) ||
      /^aria-(?:invalid|describedby)$/.test(attributeName ?? "") ||
      [...addedNodes, ...removedNodes].some((node) => node instanceof Element && isOurs(node));
    const observer = new MutationObserver((changes) => changes.every(isOwn) || react());
    observer.observe(document, { subtree: true, childList: true, attributes: true, characterData: true });
    signal.addEventListener("abort", () => observer.disconnect());
    addEventListener("invalid", react, { capture: true, signal });
    setTimeout(() => Date.now() - start > STALL_MS && react());
    setTimeout(quietly, this.#stranded.tookMs + PATIENCE_MS, () => {
      if (signal.aborted || this.#gate.state.stranded !== stranded) return;
      this.stopWatching();
      const run = (): void => this.#gate.judge(stranded.step, "retry");
      // Hidden fields that the page filled for the first try would send the old values.
      const { prepared } = this.#stranded;
      if (!prepared && !reacted) run();
      else
        showNotice(
          { text: t(prepared ? "guard_stuckPrepared" : "guard_stuck"), tone: "warning" },
          { label: t("guard_saveNow"), run },
        );
    });
  }
}
