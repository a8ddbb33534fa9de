import { matches } from "../../../dom/access.ts";
import { formOf, isInside, lineage, matchesAny } from "../../../dom/fields/controls.ts";
import { accessibleName } from "../../../dom/name.ts";
import type { Attempt } from "../api.ts";
import type { Binding, ProfileForm } from "../binding/binding.ts";
import type { Bindings } from "../binding/bindings.ts";
import { controlIn, isSubmitter } from "../saves.ts";

const SAYS_SAVE =
  /^(?:save(?: changes)?|submit|send|ok|speichern|(?:ab)?senden|enregistrer|envoyer|valider|guardar|enviar|保存|送信|登録)(?:する)?$/i;
const OTHER_SAVES = `:is(button, input[type=submit], input[type=image], input[type=button], a[href^="javascript:"]):not([formnovalidate], [type=reset])`;

function controlsOf({ fields }: Binding): Element[] {
  return fields.flatMap(({ controls }) => controls);
}

function submittedWith(form: HTMLFormElement, bindings: Bindings): Binding[] {
  const inside = bindings.forms.flatMap((each) => (each.spec.selector ? bindings.within(form, each) : []));
  // A container may hold several forms, and a form may lie beside the fields that it has nothing to do with.
  const around = bindings.around(form).filter((binding) => controlsOf(binding).some((each) => formOf(each) === form));
  return [...around, ...inside];
}

/** A Save control outside the container, as in a toolbar, saves the nearest of the forms that are showing. */
function nearestTo(control: Element, candidates: Binding[]): Binding[] {
  const line = lineage(control);
  const showing = candidates.filter(({ fields }) => fields.some((field) => field.isActive()));
  const steps = showing.map(({ container }) => line.findIndex((ancestor) => isInside(container, ancestor)));
  return showing.filter((_, index) => steps[index] === Math.min(...steps));
}

function savedBy({ path, form }: Attempt, listing: ProfileForm, bindings: Bindings): Binding[] {
  const control = path.find((element) => matchesAny(element, listing.spec.submit));
  if (!control) return [];
  const own = bindings.around(control).filter(({ spec }) => spec === listing.spec);
  // A button that submits some other form, such as the site's search, saves that one.
  return own.length > 0 || form ? own : nearestTo(control, bindings.within(document, listing));
}

function enteredIn(field: Element, bindings: Bindings): Binding[] {
  return bindings.around(field).filter((binding) => {
    const { spec, container, formless } = binding;
    const owner = formOf(field);
    // In a form, Enter is otherwise a save only by the submit that follows it.
    if (!spec.submit?.length && (formless || owner)) return false;
    const controls = controlsOf(binding);
    if (formless) return controls.includes(field);
    return !owner || owner === container || controls.some((control) => formOf(control) === owner);
  });
}

/** The forms that an attempt would save. */
export function formsSavedBy(attempt: Attempt, bindings: Bindings): Binding[] {
  const { form, entered, path } = attempt;
  if (entered && path[0]) return enteredIn(path[0], bindings);
  const byControl = bindings.forms.flatMap((listing) => savedBy(attempt, listing, bindings));
  return [...new Set([...(form ? submittedWith(form, bindings) : []), ...byControl])];
}

/** Whether it is a person's own click or key, which none of the page's handlers has seen yet. */
export function isDirect({ event, stage }: Attempt): boolean {
  return event.isTrusted && (stage === "press" || stage === "activate");
}

/** What was used, whether it saves by itself or a script did so in answer to it. */
function pathsOf(attempt: Attempt): Element[][] {
  return isDirect(attempt) ? [attempt.path] : [attempt.cause, attempt.path];
}

/** Whether it comes from Cancel, Save draft or the like. */
export function isExempt(attempt: Attempt, { spec }: Binding): boolean {
  return pathsOf(attempt)
    .flat()
    .some((element) => (isSubmitter(element) && element.formNoValidate) || matchesAny(element, spec.ignore));
}

/** The control that a person used for it. */
export function usedControl(attempt: Attempt): Element | undefined {
  return pathsOf(attempt).flatMap((path) => controlIn(path) ?? [])[0];
}

/** The control that may have been mistaken for Save. One that is surely Save is not offered, as that would end the checks. */
export function doubtfulControl(attempt: Attempt, saved: Binding[]): Element | undefined {
  const control = usedControl(attempt);
  if (!control || attempt.entered || controlIn(attempt.cause) !== control) return undefined;
  if (SAYS_SAVE.test(accessibleName(control))) return undefined;
  const isSurelySave = ({ spec, finder }: Binding): boolean => {
    if (spec.submit?.length) return lineage(control).some((element) => matchesAny(element, spec.submit));
    return isSubmitter(control) && !finder.elements.some((other) => other !== control && matches(other, OTHER_SAVES));
  };
  return saved.some(isSurelySave) ? undefined : control;
}
