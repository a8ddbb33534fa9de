import { closest } from "../../../dom/access.ts";
import { deepActiveElement, isInside } from "../../../dom/shadow.ts";
import type { Path } from "../../../model/path.ts";
import type { ProbeTarget } from "../../../model/probe.ts";
import { shortened } from "../../../model/text.ts";
import { saysSave } from "../../../page/buttons.ts";
import { DIALOG } from "../../../page/dialogs.ts";
import { findForms, type ProbedForm } from "./find.ts";

const LONGEST_NAME = 60;

function rankOf({ container: { element }, fields }: ProbedForm): number {
  const focused = deepActiveElement();
  const hasFocus = focused !== null && focused !== document.body && isInside(focused, element);
  return (closest(element, DIALOG) ? 2e4 : 0) + (hasFocus ? 1e4 : 0) + fields.length;
}

function typedForms(): ProbedForm[] {
  return findForms()
    .filter(({ fields }) => fields.length > 0)
    .sort((a, b) => rankOf(b) - rankOf(a));
}

export function nameOfForm({ fields }: ProbedForm): string {
  return shortened(fields.map(({ name }) => name).join(", "), LONGEST_NAME);
}

export function listTargets(): Omit<ProbeTarget, "frameId">[] {
  return typedForms().map((form) => ({ path: form.container.path, name: nameOfForm(form), rank: rankOf(form) }));
}

/** Where nobody has chosen, a form beside the main one is tried only if its button says that it saves. */
export function chooseForms(wanted: Path | "all" | "none"): { tried: ProbedForm[]; leftOut: ProbedForm[] } {
  const forms = wanted === "none" ? [] : typedForms();
  if (wanted !== "all")
    return { tried: forms.filter(({ container }) => container.path.join() === String(wanted)), leftOut: [] };
  const isTried = ({ save, mayDestroy }: ProbedForm, index: number): boolean =>
    index === 0 || (save ? saysSave(save.element) : !mayDestroy);
  return { tried: forms.filter(isTried), leftOut: forms.filter((form, index) => !isTried(form, index)) };
}
