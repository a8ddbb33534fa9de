import type { TextField } from "../form/text-field.ts";
import type { FormDriver } from "./form-driver.ts";
import { Reading } from "./reading.ts";
import type { Take } from "./take.ts";
import type { Trial } from "./trial.ts";
import { faultIn, UNKNOWN, type Verdict, verdictOn } from "./verdict.ts";

/** Gives verdicts on trials. A quick look settles what goes as expected; a fault must show again between controls. */
export class Examiner {
  readonly #driver: FormDriver;
  readonly #control: Take;
  readonly #saves: boolean;
  readonly #confirmed = new Map<TextField, Set<string>>();

  /** `control` is the page's answer to the usual values. */
  constructor(driver: FormDriver, control: Take) {
    this.#driver = driver;
    this.#control = control;
    this.#saves = control.saved !== undefined;
  }

  async examine(trial: Trial): Promise<void> {
    const { field, sample } = trial;
    if (!field.isUsable) return;
    const take = await this.#driver.take(new Map([[field, sample.value]]), { saves: this.#saves });
    const glance = this.#judge(trial, take, [this.#control]);
    const fault = faultIn(sample, glance);
    const confirmed = this.#confirmed.get(field) ?? new Set();
    // A field that has been shown to send one bad value needs no more care for the next.
    const isSettled = !fault || (fault === "probe-accepts-invalid" && confirmed.has(fault));
    let verdict = isSettled ? glance : await this.#confirm(trial, !confirmed.has(fault));
    // The save may have ended the form, and a value that left needs no control.
    if (fault === "probe-accepts-invalid" && !field.isUsable) verdict = glance;
    this.#confirmed.set(field, confirmed.add(faultIn(sample, verdict) ?? ""));
    if (verdict.observed !== "unknown") trial.verdict = verdict;
  }

  /** Tries one value in each of many fields at once, which saves waiting on a slow page. Returns those still open. */
  async examineTogether(trials: Trial[]): Promise<Trial[]> {
    const entries = new Map(trials.map(({ field, sample }) => [field, sample.value]));
    const take = await this.#driver.take(entries, { saves: this.#saves });
    return trials.filter((trial) => {
      const { field, sample } = trial;
      const reading = new Reading(field, take, [this.#control]);
      const verdict = verdictOn(field, sample, reading);
      // An error text may be about any of the fields, but a mark is on one.
      if (sample.breach ? !reading.isMarked || reading.askedServer : faultIn(sample, verdict)) return true;
      if (verdict.observed !== "unknown") trial.verdict = { ...verdict, unannounced: undefined };
      return false;
    });
  }

  #judge(trial: Trial, take: Take, controls: Take[]): Verdict {
    const { field, sample, isExploratory } = trial;
    const reading = new Reading(field, take, controls);
    const verdict = verdictOn(field, sample, reading);
    trial.askedServer ||= reading.askedServer;
    if (isExploratory && verdict.observed !== "rejected") return UNKNOWN;
    // A save may yet announce what leaving the field did not.
    return this.#saves || !this.#driver.canSave ? verdict : { ...verdict, unannounced: undefined };
  }

  async #confirm(trial: Trial, isFirst: boolean): Promise<Verdict> {
    const { field, sample } = trial;
    const driver = this.#driver;
    const { pace } = driver.stage;
    const enter = (value: string, isPatient = false): Promise<Take> =>
      driver.take(new Map([[field, value]]), { saves: this.#saves, isPatient });
    const usual = driver.usualText(field) ?? "";

    const wasLate = pace.isLate;
    const controls = [await enter(usual)];
    const take = await enter(sample.value, isFirst);
    // The control was not given the time that the page turns out to need.
    if (pace.isLate !== wasLate) return this.#confirm(trial, isFirst);
    controls.push(await enter(usual));
    const verdict = this.#judge(trial, take, controls);
    const fault = faultIn(sample, verdict);
    // Text that is cut short within its limit is lost, wherever the cut lies.
    const isText = field.facts.purpose !== undefined || field.facts.type === "textarea";
    const isCut = isText && /\p{L}/u.test(verdict.became ?? "") && sample.value.startsWith(verdict.became ?? "");
    if (!fault || sample.beside === undefined || isCut) return verdict;
    const neighbour = { ...trial, sample: { value: sample.beside } };
    return faultIn(neighbour.sample, this.#judge(neighbour, await enter(sample.beside), controls)) ? UNKNOWN : verdict;
  }
}
