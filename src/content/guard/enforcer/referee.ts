import { isReachable } from "../../../dom/fields/face.ts";
import type { Activity } from "../../../model/requests/guard.ts";
import { t } from "../../../platform/i18n.ts";
import type { Attempt, Gate, Verdict } from "../api.ts";
import { isInstalled, report } from "../background.ts";
import type { Binding } from "../binding/binding.ts";
import { playSound } from "../display/feedback.ts";
import { goToField } from "../display/focus.ts";
import { showNotice } from "../display/notice.ts";
import { announceValidated } from "./announce.ts";
import { firstFailures } from "./failures.ts";
import { Hold } from "./hold.ts";
import { blocks, type Failure, type Outcome } from "./outcome.ts";
import { Permit } from "./permit.ts";
import { formsSavedBy, isExempt, usedControl } from "./routes.ts";
import { Waiver } from "./waiver.ts";
import type { Watch } from "./watch.ts";
import { reviveButton, waysOut } from "./ways-out.ts";

const LOGGED = 10;
/** A script may change the value while it is being checked, and may go on doing so. */
const MAX_HOLDS = 2;

function log(outcomes: Outcome[], outcome: Activity["outcome"], notice?: string): void {
  const entry = ({ field, error }: Outcome): Omit<Activity, "at"> => ({
    field: field.display(),
    rule: error?.rule ?? "remote",
    outcome,
  });
  if (outcomes.length > 0) report({ activity: outcomes.slice(0, LOGGED).map(entry), notice });
}

/** Decides each save. */
export class Referee {
  readonly #gate: Gate;
  readonly #watch: Watch;
  readonly #holds = new Set<Hold>();
  readonly #waiver = new Waiver();
  #permit: Permit | undefined;

  constructor(gate: Gate, watch: Watch) {
    this.#gate = gate;
    this.#watch = watch;
    addEventListener("pagehide", () => this.#abandonHolds());
  }

  /** Call when a person does something: whatever is saved next is a new save. */
  noteAction(target: Element): void {
    if (this.#permit?.survives(target)) return;
    this.#permit = undefined;
    this.#watch.remotes.expireUsed();
  }

  /** Drops the held saves of these forms. Returns whether there were any. */
  dropHolds(forms: Binding[]): boolean {
    const dropped = [...this.#holds].filter((hold) => hold.concerns(forms));
    for (const hold of dropped) {
      this.#end(hold);
      reviveButton(hold.attempt);
    }
    return dropped.length > 0;
  }

  /** A held save must not go off when the page comes back from the back-forward cache. */
  #abandonHolds(): void {
    const holds = [...this.#holds];
    for (const hold of holds) this.#end(hold);
    if (isInstalled() && holds.some(({ attempt }) => !attempt.spent)) report({ notice: t("guard_holdLeft") });
  }

  #end(hold: Hold): void {
    hold.end();
    this.#holds.delete(hold);
  }

  judge(attempt: Attempt, timesHeld = 0): Verdict {
    const pressed = attempt.stage === "press";
    this.#watch.forgetBindings();
    const bindings = this.#watch.bindings();
    const related = formsSavedBy(attempt, bindings);
    if (related.length === 0) return "unrelated";
    const exempt = related.filter((form) => isExempt(attempt, form));
    const saved = related.filter((form) => !exempt.includes(form) && !this.#permit?.covers(attempt, form.container));
    if (saved.length === 0) {
      if (!pressed) this.dropHolds(exempt);
      this.#permit?.advance(attempt);
      return "pass";
    }
    if ([...this.#holds].some((hold) => hold.concerns(saved) && !hold.attempt.spent)) return "stop";
    const outcomes = this.#watch.check(bindings.listings(saved), "save");
    const failures = firstFailures(outcomes);
    const blocking = failures.filter(blocks);
    const waiting = outcomes.filter((outcome) => blocks(outcome) && outcome.pending.length > 0);
    if (this.#waiver.covers(outcomes)) {
      if (!pressed) this.#waive(attempt, outcomes, blocking);
      return "pass";
    }
    if (pressed) return blocking.length > 0 || waiting.length > 0 ? "stop" : "pass";
    if (blocking.length === 0 && waiting.length > 0 && timesHeld < MAX_HOLDS)
      return this.#hold(attempt, saved, waiting, timesHeld);

    this.#watch.remotes.markUsed();
    this.#watch.include(outcomes.map(({ binding }) => binding));
    if (blocking.length > 0) this.#block(attempt, saved, outcomes, blocking);
    else this.#pass(attempt, saved, outcomes, failures);
    for (const form of saved) {
      if (form.spec.events)
        announceValidated(
          form,
          "save",
          outcomes.filter(({ binding }) => binding === form),
        );
    }
    return blocking.length > 0 ? "stop" : "pass";
  }

  #hold(attempt: Attempt, saved: Binding[], waiting: Outcome[], timesHeld: number): Verdict {
    const decide = (): Verdict => {
      this.#watch.forgetBindings();
      if (hold.isStillWanted(this.#watch.bindings())) return this.judge(attempt, timesHeld + 1);
      if (isInstalled()) showNotice(t("guard_holdDropped"), "warning");
      reviveButton(attempt);
      return "stop";
    };
    const hold: Hold = new Hold(attempt, saved, waiting, () => {
      this.#end(hold);
      const verdict = attempt.spent ? "stop" : this.#gate.safely(decide);
      if (verdict !== "stop" && verdict !== "hold") attempt.replay();
    });
    this.#holds.add(hold);
    return "hold";
  }

  #waive(attempt: Attempt, outcomes: Outcome[], blocking: Failure[]): void {
    this.#waiver.end();
    this.#permit = new Permit(attempt);
    this.#settle(outcomes);
    log(blocking, "saved-anyway");
  }

  #pass(attempt: Attempt, saved: Binding[], outcomes: Outcome[], warnings: Failure[]): void {
    this.#waiver.end();
    this.#permit = new Permit(
      attempt,
      saved.map(({ container }) => container),
    );
    this.#settle(outcomes);
    log(warnings, "warned");
    this.#watch.sound(warnings);
    if (warnings.length === 0 && this.#gate.settings().sounds) playSound("pass");
    const unchecked = outcomes.filter(
      (outcome) => outcome.unchecked || (blocks(outcome) && outcome.pending.length > 0),
    );
    const [first] = unchecked;
    if (!first) return;
    const notice = t(first.unchecked === "secret" ? "guard_remoteSecret" : "guard_remoteDown", {
      field: first.field.display(),
    });
    log(unchecked, "let-through", notice);
    showNotice(notice, "warning");
  }

  /** The page's handlers come first: nothing in the page changes until they have run. */
  #settle(outcomes: Outcome[]): void {
    for (const { field } of outcomes) this.#watch.attention.addWhileUnchanged(field);
    this.#watch.refuse(undefined);
    this.#watch.refreshSoon(0, { afresh: true, forSave: true });
  }

  #block(attempt: Attempt, saved: Binding[], outcomes: Outcome[], blocking: Failure[]): void {
    const watch = this.#watch;
    const unvisited = outcomes.filter(({ field }) => !watch.attention.has(field));
    const proceed = (asSave: boolean): void => {
      if (asSave) log(watch.refused(), "saved-anyway");
      this.#permit = new Permit(attempt);
      this.#settle(asSave ? outcomes : []);
      if (asSave && this.#waiver.note(outcomes)) showNotice(t("guard_waived"), "warning");
      if (!asSave) for (const { field } of unvisited) watch.attention.drop(field);
      attempt.replay();
    };
    for (const { field } of outcomes) watch.attention.add(field);
    const containers = new Set(outcomes.map(({ binding }) => binding.container));
    watch.refuse({ containers, actions: waysOut(attempt, saved, blocking, proceed), after: usedControl(attempt) });
    const first = blocking.find(({ field }) => field.controls.some(isReachable)) ?? blocking[0];
    if (first && !this.#gate.isComposing()) goToField(first.field.controls);
    watch.refresh(true);
    watch.sound(blocking);
    reviveButton(attempt);
    log(blocking, "blocked");
  }
}
