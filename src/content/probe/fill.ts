import { deepActiveElement } from "../../dom/shadow.ts";
import type { FillResult, RestoreResult } from "../../model/probe.ts";
import { formOf } from "../../page/controls.ts";
import { settleChoice } from "./form/choices.ts";
import { findForms, type ProbedForm } from "./form/find.ts";
import { OwnValues } from "./form/own-values.ts";
import { rememberPlace } from "./form/place.ts";
import { Stage } from "./stage.ts";
import { FormDriver } from "./trials/form-driver.ts";
import { UsualValues } from "./trials/usual-values.ts";

/** A choice may bring out further fields. */
const PASSES = 3;

const controlsOf = ({ fields, choices }: ProbedForm): Element[] =>
  [...fields, ...choices.flatMap(({ controls }) => controls)].map(({ element }) => element);

const isSearch = ({ fields }: ProbedForm): boolean =>
  fields.length > 0 && fields.every(({ facts }) => facts.purpose === "search");

function holds(form: ProbedForm, element: Element | null): boolean {
  const owner = element && formOf(element);
  return controlsOf(form).some((control) => control === element || (owner && formOf(control) === owner));
}

export function hasFocusedForm(): boolean {
  return findForms().some((form) => !isSearch(form) && holds(form, deepActiveElement()));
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

/** Sample data in a frame, and the values from before it. */
export class SampleData {
  #own?: OwnValues;

  get canRestore(): boolean {
    return this.#own !== undefined;
  }

  fill(onlyFocused: boolean): Promise<FillResult> {
    const focused = deepActiveElement();
    const wanted = (): ProbedForm[] =>
      findForms().filter((form) => !isSearch(form) && (!onlyFocused || holds(form, focused)));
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
        for (const form of wanted()) {
          const fields = form.fields.filter(({ element }) => !done.has(element));
          const driver = new FormDriver({ ...form, fields, choices: [] }, stage);
          const usualValues = new UsualValues(driver);
          filled += form.choices.filter((choice) => settleChoice(choice)).length;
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
      }
      return { filled, unfilled: [...unfilled] };
    });
  }

  async restore(): Promise<RestoreResult> {
    const own = this.#own;
    this.#own = undefined;
    return own ? withoutSubmits(({ pace }) => own.restore(() => pace.settle())) : { restored: 0, lost: [] };
  }
}
