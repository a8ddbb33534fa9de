import { deepActiveElement } from "../../dom/shadow.ts";
import { sleep } from "../../model/patience.ts";
import type { FillOptions, FillResult, RestoreResult } from "../../model/probe.ts";
import { formOf } from "../../page/controls.ts";
import { isUnanswered, settleChoice } from "./form/choices.ts";
import { findForms, type ProbedForm } from "./form/find.ts";
import { OwnValues } from "./form/own-values.ts";
import { rememberPlace } from "./form/place.ts";
import { Stage } from "./stage.ts";
import { FormDriver } from "./trials/form-driver.ts";
import { UsualValues } from "./trials/usual-values.ts";

/** A choice may bring out further fields. */
const PASSES = 5;
/** How long a list is given to load its options after another choice. */
const LOADING_MS = 3000;
const LOOK_MS = 100;

const controlsOf = ({ fields, choices }: ProbedForm): Element[] =>
  [...fields, ...choices.flatMap(({ controls }) => controls)].map(({ element }) => element);

function holds(form: ProbedForm, element: Element | null): boolean {
  const owner = element && formOf(element);
  return controlsOf(form).some((control) => control === element || (owner && formOf(control) === owner));
}

export function hasFocusedForm(): boolean {
  return findForms().some((form) => holds(form, deepActiveElement()));
}

/** Nothing that is done in `work` can submit a form, and the focus stays where it was. */
async function withoutSubmits<Result>(work: (stage: Stage) => Promise<Result>): Promise<Result> {
  const restorePlace = rememberPlace();
  const stage = new Stage("submits");
  try {
    return await work(stage);
  } finally {
    // A page may submit by itself a moment after its last field is full.
    await stage.pace.settle(true);
    restorePlace();
    stage.close([]);
  }
}

async function awaitOptions(lists: Element[], stage: Stage): Promise<void> {
  const looks = (): string =>
    lists.map((list) => `${list.isConnected} ${list.matches(":disabled")} ${list.innerHTML}`).join();
  const [before, end] = [looks(), Date.now() + LOADING_MS];
  while (lists.length > 0 && looks() === before && Date.now() < end) {
    stage.proceed();
    await sleep(LOOK_MS);
  }
}

/** Sample data in a frame, and the values from before it. */
export class SampleData {
  #own?: OwnValues;
  /** The names of the groups of radio buttons that had no answer, and were given one. */
  #answered = new Set<string>();

  get canRestore(): boolean {
    return this.#own !== undefined;
  }

  fill({ onlyFocused, answersRadios }: FillOptions): Promise<FillResult> {
    const focused = deepActiveElement();
    const wanted = (): ProbedForm[] => findForms().filter((form) => !onlyFocused || holds(form, focused));
    if (wanted().length === 0) return Promise.resolve({ filled: 0, unfilled: [] });
    // Filling twice must not take the first sample for the person's own.
    this.#own ??= new OwnValues();
    const own = this.#own;
    // Each fill is a new person, so that a site which wants unique addresses takes it.
    const context = { seed: crypto.getRandomValues(new Uint32Array(1)).join(), today: new Date() };

    return withoutSubmits(async (stage) => {
      const done = new Set<Element>();
      const unfilled = new Set<string>();
      let filled = 0;
      for (let pass = 0; pass < PASSES; pass++) {
        own.remember();
        let chosen = 0;
        for (const form of wanted()) {
          const fields = form.fields.filter(({ element }) => !done.has(element));
          const driver = new FormDriver({ ...form, fields, choices: [] }, stage);
          const usualValues = new UsualValues(driver);
          for (const { name } of answersRadios ? form.choices.filter(isUnanswered) : []) this.#answered.add(name);
          chosen += form.choices.filter((choice) =>
            settleChoice(choice, { radios: answersRadios ? "answer" : "leave" }),
          ).length;
          stage.pace.begin();
          await usualValues.propose(context);
          await usualValues.reach(false);
          for (const field of fields) {
            done.add(field.element);
            if (driver.usualText(field) === undefined || usualValues.refused.has(field)) unfilled.add(field.name);
            else if (field.isUsable) filled++;
          }
          for (const name of form.unfillable) unfilled.add(name);
        }
        filled += chosen;
        const empty = chosen > 0 ? wanted().flatMap(({ awaited }) => awaited.map(({ controls }) => controls[0])) : [];
        // One that has its options already is filled in the next pass.
        await awaitOptions(
          empty.filter((list) => list.matches(":disabled, :not(:has(option + option))")),
          stage,
        );
      }
      for (const { name } of wanted().flatMap(({ awaited, choices }) => [...awaited, ...choices.filter(isUnanswered)]))
        unfilled.add(name);
      return { filled, unfilled: [...unfilled] };
    }).finally(() => own.keepChanged());
  }

  async restore(): Promise<RestoreResult> {
    const own = this.#own;
    const answered = this.#answered;
    this.#own = undefined;
    this.#answered = new Set();
    if (!own) return { restored: 0, lost: [] };
    const { restored, lost } = await withoutSubmits(({ pace }) => own.restore(() => pace.settle()));
    // They look clear again, but the page's scripts may still hold the answer.
    return { restored, lost: [...new Set([...lost, ...answered])] };
  }
}
