import { matches } from "../../../dom/access.ts";
import { isRendered } from "../../../dom/rendered.ts";
import { deepActiveElement } from "../../../dom/shadow.ts";
import { press } from "../../../dom/typing/events.ts";
import { typeInto } from "../../../dom/typing/type.ts";
import type { Usual } from "../../../testdata/usual.ts";
import { settleChoice } from "../form/choices.ts";
import type { ProbedForm } from "../form/find.ts";
import type { TextField } from "../form/text-field.ts";
import type { Stage } from "../stage.ts";
import { gistOf, type Observation, stateOf } from "../watch/observation.ts";
import { focusedArea } from "../watch/ties.ts";

export type Entries = ReadonlyMap<TextField, string>;

/** How the page answered one set of values. */
export interface Take {
  typed: Observation;
  /** Absent when no save was tried. */
  saved?: Observation;
}

export interface TakeOptions {
  saves: boolean;
  isPatient?: boolean;
}

/** Enters values in one form and watches. Each field that is not being tried holds its usual value. */
export class FormDriver {
  readonly form: ProbedForm;
  readonly stage: Stage;
  readonly usual = new Map<TextField, Usual>();
  ticksOptionalBoxes = false;
  readonly #entered = new Map<TextField, { text: string; shown: string }>();
  /** Whether the page disables Save for good once it has been used. */
  #locksSave?: boolean;

  constructor(form: ProbedForm, stage: Stage) {
    this.form = form;
    this.stage = stage;
  }

  get canSave(): boolean {
    const { save, fields } = this.form;
    // A lone field is sent by Enter.
    return save ? isRendered(save.element) : fields.length === 1 && Boolean(fields[0]?.element.form?.isConnected);
  }

  usualText(field: TextField): string | undefined {
    return this.usual.get(field.repeats ?? field)?.usual;
  }

  async take(entries: Entries, { saves, isPatient }: TakeOptions): Promise<Take> {
    const { seal, pace } = this.stage;
    seal.take();
    pace.begin();
    await this.#enter(entries);
    await pace.settle();
    if (isPatient && !pace.isLate) {
      const early = gistOf(this.observe());
      await pace.settle(true);
      pace.isLate = gistOf(this.observe()) !== early;
    }
    const typed = this.#observeWithTraffic();
    for (const [field, entered] of this.#entered) entered.shown = field.element.value;
    return saves && this.canSave ? { typed, saved: await this.#save() } : { typed };
  }

  observe(): Observation {
    const { fields } = this.form;
    return {
      attempts: [],
      dialogs: [],
      fields: new Map(fields.map((field) => [field, stateOf(field)])),
      texts: this.stage.texts.read(),
      focusedArea: focusedArea(
        deepActiveElement(),
        fields.map(({ element }) => element),
      ),
      isSaveDisabled: this.#isSaveDisabled(),
    };
  }

  async type(field: TextField, text: string): Promise<void> {
    this.stage.proceed();
    if (!field.isUsable) return;
    this.stage.seal.addMadeUp(text);
    await typeInto(field.element, text, this.stage.pace.betweenKeys);
    this.#entered.set(field, { text, shown: field.element.value });
  }

  async #enter(entries: Entries): Promise<void> {
    this.stage.proceed();
    for (const choice of this.form.choices) settleChoice(choice, this.ticksOptionalBoxes);
    const isTried = (field: TextField): boolean => entries.has(field) || entries.has(field.repeats ?? field);
    // The tried fields come last, since a page may check only the latest of several quick edits.
    const { fields } = this.form;
    for (const field of [...fields.filter((other) => !isTried(other)), ...fields.filter(isTried)]) {
      const text = entries.get(field) ?? entries.get(field.repeats ?? field) ?? this.usualText(field);
      const entered = this.#entered.get(field);
      const isInPlace = entered?.text === text && entered?.shown === field.element.value;
      if (text !== undefined && (isTried(field) || !isInPlace)) await this.type(field, text);
    }
  }

  #observeWithTraffic(): Observation {
    return { ...this.observe(), ...this.stage.seal.take() };
  }

  #isSaveDisabled(): boolean {
    return this.form.save !== undefined && matches(this.form.save.element, ":disabled");
  }

  async #save(): Promise<Observation> {
    if (this.#isSaveDisabled()) return this.observe();
    this.stage.proceed();
    if (this.form.save) press(this.form.save.element);
    else HTMLFormElement.prototype.requestSubmit.call(this.form.fields[0]?.element.form);
    await this.stage.pace.settle();
    const saved = this.#observeWithTraffic();
    if (saved.attempts.length > 0 && saved.isSaveDisabled) await this.#unlockSave();
    return saved;
  }

  /** A page that expects to be left never enables Save again, unlike one that only waits for the next edit. */
  async #unlockSave(): Promise<void> {
    if (this.#locksSave === undefined) {
      this.#entered.clear();
      await this.#enter(new Map());
      await this.stage.pace.settle(true);
      this.#locksSave = this.#isSaveDisabled();
    }
    if (this.#locksSave) this.form.save?.element.removeAttribute("disabled");
  }
}
