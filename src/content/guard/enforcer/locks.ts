import { contains, queryAll } from "../../../dom/access.ts";
import { buttonAround } from "../../../page/buttons.ts";
import { formOf, isControl } from "../../../page/controls.ts";
import { FormState } from "../../../page/form-state.ts";
import { t } from "../../../platform/i18n.ts";
import type { Attempt, Gate, PageEvent } from "../api.ts";
import { quietly } from "../background.ts";
import { showNotice } from "../display/notice.ts";
import { isOurs } from "../display/ours.ts";

const MOST_FORMS = 10;
/** A page may lock a moment late, so that the button's own value is still sent. */
const UNLOCK_AFTER_MS = [0, 60, 400];
/** Beyond twice what it took the first time, how long a page is given to start its save again. */
const PATIENCE_MS = 1000;
/** A longer wait for the next task means that the page has asked something with `confirm()` or `alert()`. */
const STALL_MS = 250;

/**
 * Pages guard against double saves before they call `submit()`: they set a flag and disable their buttons, and count on
 * the next page to undo that. A stopped save never brings one.
 */
export class Locks {
  readonly #gate: Gate;
  #states = new Map<Element, FormState>();
  /** False after a click in a field, to which a page may rightly answer by disabling or hiding others. */
  #mayThaw = false;
  #actedAt = 0;
  /** Of the step that was stopped: how long the page took to get there, and whether it filled hidden fields first. */
  #stranded = { tookMs: 0, prepared: false };
  readonly #unlocks: ReturnType<typeof setTimeout>[] = [];
  #watching: AbortController | undefined;

  constructor(gate: Gate) {
    this.#gate = gate;
  }

  /** Call before the page acts on a click or a key that may save. */
  noteAction({ target, key, isLate = false }: PageEvent): void {
    const own = formOf(target);
    const forms = own ? [own] : queryAll(document, "form").slice(0, MOST_FORMS);
    const used = buttonAround(target);
    this.#states = new Map(forms.map((form) => [form, new FormState(form, used, isLate)]));
    this.#mayThaw = !isControl(target) || /Enter|Ctrl|^F\d/.test(key ?? "");
    this.#actedAt = Date.now();
    this.stopWatching();
  }

  #statesFor({ by, prompted, form }: Attempt): FormState[] {
    if (by === "person" || !prompted) return [];
    return [...this.#states].flatMap(([noted, state]) => (!form || noted === form ? state : []));
  }

  /** Unlocks at once, for a check. Returns the function that locks again, if there may have been a lock. */
  lift(attempt: Attempt): (() => void) | undefined {
    const undo = this.#mayThaw ? this.#statesFor(attempt).map((state) => state.restore(true)) : [];
    return undo.length > 0 ? () => undo.forEach((each) => void each()) : undefined;
  }

  /** Puts the form and its buttons back as they were before an attempt that the page has had a hand in. */
  unlock(attempt: Attempt): void {
    const states = this.#statesFor(attempt);
    const [mayThaw, actedAt] = [this.#mayThaw, this.#actedAt];
    if (attempt.by === "script")
      this.#stranded = { tookMs: Date.now() - actedAt, prepared: states.some((state) => state.isPrepared) };
    const restore = (): void => {
      for (const state of states) {
        state.restore(mayThaw && actedAt === this.#actedAt);
        state.restoreCaptions();
      }
    };
    for (const delay of states.length > 0 ? UNLOCK_AFTER_MS : [])
      this.#unlocks.push(setTimeout(quietly, delay, restore));
  }

  /** A save that goes ahead keeps its own lock. */
  cancelUnlock(): void {
    for (const timer of this.#unlocks.splice(0)) clearTimeout(timer);
  }

  stopWatching(): void {
    this.#watching?.abort();
  }

  /**
   * A flag in the page's own variables cannot be put back. So when the person saves again, and the page does nothing at
   * all, the stopped step is done for it. Where the page does anything but save, the person decides.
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
    setTimeout(quietly, 2 * this.#stranded.tookMs + PATIENCE_MS, () => {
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
