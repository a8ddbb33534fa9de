import type { ProbedForm } from "../form/find.ts";
import type { TextField } from "../form/text-field.ts";
import type { Stage } from "../stage.ts";
import { Examiner } from "./examiner.ts";
import { FormDriver } from "./form-driver.ts";
import { blocksPaste } from "./paste.ts";
import { Reading } from "./reading.ts";
import { sendsOf, type Take } from "./take.ts";
import { batchesOf, planTrials, type Trial, verdictOnRefused } from "./trial.ts";
import { UsualValues } from "./usual-values.ts";
import { faultIn, UNKNOWN, verdictOn } from "./verdict.ts";

/** The same values each time, so that two runs can be compared. */
const SEED = "formproof";
/** Where each value must be waited for and there are more than this, fields are tried side by side. */
const FEW_TRIALS = 16;

export type OnProgress = (share: number, field?: TextField) => void;

/**
 * Probes one form in two rounds: by typing alone, and then with saves. A save may end the form, so all that can
 * be learned without one is learned first.
 */
export class FormProbe {
  readonly form: ProbedForm;
  readonly pasteBlockers: TextField[] = [];
  /** What came of saving the usual values. `died` is a Save that worked at first, and no longer does. */
  saving: "untried" | "impossible" | "refused" | "works" | "died" = "untried";
  /** The fields that took none of the values that were offered. */
  refused: TextField[] = [];
  readonly #driver: FormDriver;
  readonly #plans = new Map<TextField, { usual: Trial; trials: Trial[] }>();
  /** The fields that refuse a value as it is typed, so that silence from them means yes. */
  readonly #checkedOnEntry = new Set<TextField>();
  #isSlow = false;

  constructor(form: ProbedForm, stage: Stage) {
    this.form = form;
    this.#driver = new FormDriver(form, stage);
  }

  /** What has been found so far, with each field's usual value first. */
  get trials(): Trial[] {
    return [...this.#plans.values()].flatMap(({ usual, trials }) => [usual, ...trials]);
  }

  async run(onProgress: OnProgress): Promise<void> {
    const driver = this.#driver;
    const usualValues = new UsualValues(driver);
    driver.stage.pace.begin();
    await usualValues.propose({ seed: SEED, today: new Date() }, true);
    await driver.stage.pace.settle();
    this.#isSlow = driver.stage.pace.wasHeldUp;

    const typed = await usualValues.reach(false);
    const trials = this.#plan(usualValues, typed);
    // One patient look at a bad value shows whether the page takes longer over it than it should.
    const bad = trials.find(({ sample }) => sample.breach);
    if (bad) await driver.take(new Map([[bad.field, bad.sample.value]]), { saves: false, isPatient: true });
    this.#isSlow ||= driver.stage.pace.isLate;
    await this.#round(trials, typed, (share, field) => onProgress(share * 0.4, field));
    for (const { field, sample, verdict } of trials)
      if (sample.breach && verdict.observed === "rejected" && verdict.became === undefined)
        this.#checkedOnEntry.add(field);
    for (const field of driver.form.fields) if (await blocksPaste(field, driver)) this.pasteBlockers.push(field);

    if (!driver.canSave) this.saving = "impossible";
    const isReached = driver.canSave && (await this.#roundWithSaves(usualValues, trials, typed, onProgress));
    this.refused = [...usualValues.refused];
    if (this.saving === "untried") this.saving = await this.#lastSave(isReached);
    for (const trial of isReached ? [] : this.trials) {
      const isOpen =
        trial.verdict.observed === "unknown" && !trial.sample.breach && !trial.sample.excused && !trial.sample.beside;
      if (isOpen && this.#checkedOnEntry.has(trial.field)) trial.verdict = { observed: "accepted" };
    }
  }

  /** A flag in the page's own variables cannot be lowered, and then its Save stays dead for the person too. */
  async #lastSave(wasReached: boolean): Promise<FormProbe["saving"]> {
    const driver = this.#driver;
    if (!driver.hasSent || !driver.canSave) return wasReached || driver.hasSent ? "works" : "refused";
    const sends = async (isPatient: boolean): Promise<boolean> =>
      sendsOf(await driver.take(new Map(), { saves: true, isPatient })).length > 0;
    if ((await sends(false)) || (await sends(true))) return "works";
    return this.refused.length > 0 && !wasReached ? "refused" : "died";
  }

  /** Tells whether a save with the usual values would have gone. */
  async #roundWithSaves(
    usualValues: UsualValues,
    typedTrials: Trial[],
    typed: Take,
    onProgress: OnProgress,
  ): Promise<boolean> {
    const driver = this.#driver;
    // Some pages let only one save go. It tells most when it is spent on a bad value.
    const opener = typedTrials.find(
      ({ sample, verdict, isExploratory }) => sample.breach && !isExploratory && verdict === UNKNOWN,
    );
    const opening =
      opener && (await driver.take(new Map([[opener.field, opener.sample.value]]), { saves: true, isPatient: true }));
    const saved = await usualValues.reach(true);
    const isReached = sendsOf(saved).length > 0;
    if (opener && opening && !isReached) {
      const verdict = verdictOn(opener.field, opener.sample, new Reading(opener.field, opening, [typed]));
      if (verdict.observed === "accepted") opener.verdict = verdict;
    }
    if (!saved.saved) return false;

    const announcementSeen = new Set<TextField>();
    const needsSave = (trial: Trial): boolean => {
      if (faultIn(trial.sample, trial.verdict) === "probe-value-altered" || trial.verdict.observed === "accepted")
        return false;
      // One refused value a field shows whether its errors stop a save, and whether they are announced.
      const isRefused =
        trial.sample.breach && trial.verdict.observed === "rejected" && trial.verdict.became === undefined;
      return (
        !(isRefused && this.#isSlow) ||
        (!announcementSeen.has(trial.field) && Boolean(announcementSeen.add(trial.field)))
      );
    };
    await this.#round(this.#plan(usualValues, saved).filter(needsSave), saved, (share, field) =>
      onProgress(0.4 + share * 0.6, field),
    );
    return isReached;
  }

  /** Plans anew where the usual value has changed, and returns the trials that have a control to stand on. */
  #plan(usualValues: UsualValues, control: Take): Trial[] {
    const driver = this.#driver;
    return driver.form.fields.flatMap((field) => {
      const value = driver.usualText(field);
      if (value === undefined || !field.isUsable || driver.usual.get(field.repeats ?? field)?.isOwn) return [];
      let plan = this.#plans.get(field);
      if (plan?.usual.sample.value !== value) {
        plan = { usual: { field, sample: { value }, verdict: UNKNOWN }, trials: planTrials(field, driver) };
        this.#plans.set(field, plan);
      }
      if (!usualValues.refused.has(field.repeats ?? field)) {
        plan.usual.verdict = sendsOf(control).length > 0 ? { observed: "accepted" } : UNKNOWN;
        return plan.trials;
      }
      plan.usual.verdict = verdictOnRefused(field, driver.usual.get(field), control);
      return [];
    });
  }

  async #round(trials: Trial[], control: Take, onProgress: OnProgress): Promise<void> {
    const examiner = new Examiner(this.#driver, control);
    const isBatched = this.#isSlow && trials.length > FEW_TRIALS;
    const alone = trials.filter(({ sample }) => !isBatched || (sample.breach && control.saved));
    for (const batch of batchesOf(trials.filter((trial) => !alone.includes(trial)))) {
      const open = await examiner.examineTogether(batch);
      alone.push(...open.filter(({ sample }) => !sample.breach || !this.#driver.canSave));
    }
    for (const [done, trial] of alone.entries()) {
      onProgress(done / alone.length, trial.field);
      await examiner.examine(trial);
    }
  }
}
