import { closest, matches, matchesAny, parentOf, queryAll } from "../../../dom/access.ts";
import { isRendered } from "../../../dom/rendered.ts";
import { explicitRole } from "../../../dom/role.ts";
import { isInside, lineage } from "../../../dom/shadow.ts";
import { intentOf } from "../../../meaning/buttons.ts";
import { answerOf } from "../../../meaning/questions.ts";
import { isAmong } from "../../../meaning/shortcuts.ts";
import type { FormSpec } from "../../../model/profile.ts";
import { DEFAULT_KEYS } from "../../../model/profile.ts";
import { splitWords } from "../../../model/selector.ts";
import { buttonOf, buttonWords } from "../../../page/buttons.ts";
import {
  controlIn,
  formOf,
  isControl,
  isNativeControl,
  isSingleLine,
  isSubmitter,
  listControls,
} from "../../../page/controls.ts";
import { DIALOG, dialogAround, dialogText, questionAround } from "../../../page/dialogs.ts";
import { isShowing, standInFor } from "../../../page/face.ts";
import type { Fold } from "../../../page/folds.ts";
import type { Attempt } from "../api.ts";
import type { Binding, ProfileForm } from "../binding/binding.ts";
import { controlsOf, isOnShow } from "../binding/binding.ts";
import type { Bindings, Listing } from "../binding/bindings.ts";

/** Buttons that show another part of the form. One without a type is a save only if the page lets it submit. */
const OPENS_SOMETHING = "[role=tab], [aria-expanded], [aria-haspopup], [data-toggle], [data-bs-toggle]";
const SUGGESTS =
  "[role=combobox], [role=searchbox], [type=search], [aria-autocomplete], [aria-haspopup], [aria-expanded]";
const LIST_BESIDE = "[role=listbox], [data-toggle=dropdown], [data-bs-toggle=dropdown], .dropdown-menu";
const EDITED_CELL = "[role=gridcell], td[class*=edit]";

function submittedWith(form: HTMLFormElement, bindings: Bindings): Binding[] {
  const inside = bindings.forms.flatMap((each) => (each.spec.selector ? bindings.within(form, each) : []));
  // A container may hold several forms, and a form may lie beside the fields that it has nothing to do with.
  const around = bindings
    .around(form)
    .filter((binding) => binding.container === form || controlsOf(binding).some((each) => formOf(each) === form));
  return [...around, ...inside];
}

/** A Save control outside the container, as in a toolbar, saves the nearest of the forms that are showing. */
export function nearestTo(control: Element, candidates: Binding[]): Binding[] {
  const line = lineage(control);
  const showing = candidates.filter(isOnShow);
  const steps = showing.map(({ container }) => line.findIndex((ancestor) => isInside(container, ancestor)));
  return showing.filter((_, index) => steps[index] === Math.min(...steps));
}

/** A form without any is only a page's way to make a request. */
export function hasFields(form: HTMLFormElement): boolean {
  return listControls(form).some(isShowing);
}

/** Many forms have a button that says "Save", such as a dialog that opens over this one. */
function isOfAnotherForm(control: Element, binding: Binding): boolean {
  const box = binding.form.page.containerOf(control);
  return (
    !controlsOf(binding).some((each) => isInside(each, box)) &&
    !isInside(binding.container, box) &&
    listControls(box).some(isShowing)
  );
}

function savedBy({ path, form }: Attempt, listing: ProfileForm, bindings: Bindings): Binding[] {
  const control = path.find((element) => matchesAny(element, listing.spec.submit));
  if (!control) return [];
  const own = bindings.around(control).filter(({ spec }) => spec === listing.spec);
  // A button that submits some other form, such as the site's search, saves that one.
  const saved =
    own.length > 0 || (form && hasFields(form)) ? own : nearestTo(control, bindings.within(document, listing));
  const isByWords = !matchesAny(
    control,
    listing.spec.submit?.filter((each) => !splitWords(each).words),
  );
  return isByWords ? saved.filter((binding) => !isOfAnotherForm(control, binding)) : saved;
}

/** Whether Enter has a job of its own in this field: it picks from a list, looks something up or closes a grid's cell. */
export function keepsEnter(field: Element): boolean {
  const wrappers = lineage(field)
    .slice(1, 3)
    .filter((box) => listControls(box).filter(isNativeControl).length <= 1);
  const hasList = (box: Element): boolean => matches(box, "[role=combobox]") || queryAll(box, LIST_BESIDE).length > 0;
  return matches(field, SUGGESTS) || closest(field, EDITED_CELL) !== null || wrappers.some(hasList);
}

function enteredIn(field: Element, bindings: Bindings): Binding[] {
  const isPicking = closest(field, "input[aria-expanded=true], [role=combobox][aria-expanded=true]") !== null;
  return bindings.around(field).filter((binding) => {
    const { spec, container, formless } = binding;
    const owner = formOf(field);
    const isListed = isAmong("Enter", spec.keys ?? []);
    // In a form, Enter is otherwise a save only by the submit that follows it.
    if (isPicking || (!isListed && (keepsEnter(field) || (!spec.submit?.length && (formless || owner))))) return false;
    const controls = controlsOf(binding);
    if (formless) return controls.includes(field);
    // A container as large as the page has the site's search in it.
    const landmark = closest(field, "search, [role=search], nav, header");
    if (landmark && isInside(landmark, container) && !controls.some((each) => isInside(each, landmark))) return false;
    return !owner || owner === container || controls.some((control) => formOf(control) === owner);
  });
}

/** The forms that a shortcut is for: the one with the focus, else those on show, unless another form has the focus. */
export function inReachOfKey(focused: Element, key: string, bindings: Bindings): Binding[] {
  const [owner, dialog] = [formOf(focused), dialogAround(focused)];
  const isElsewhere = (binding: Binding): boolean => {
    const controls = controlsOf(binding);
    const sharesForm = !owner || isInside(binding.container, owner) || controls.some((each) => formOf(each) === owner);
    return !sharesForm || (dialog !== undefined && !controls.some((control) => isInside(control, dialog)));
  };
  const own = bindings.around(focused).filter((binding) => isOnShow(binding) && !isElsewhere(binding));
  // Ctrl+Enter in a chat box beside the form sends the chat.
  if (own.length > 0 || (key.endsWith("Enter") && isControl(focused))) return own;
  return bindings.onShow().filter((binding) => !isElsewhere(binding));
}

/** What a button does with a form's changes, if it is in a dialog that asks about them. */
export function answerAt(path: Element[]): { answer: "save" | "discard"; dialog: Element } | undefined {
  const button = controlIn(path);
  const dialog = button && !isControl(button) && questionAround(button);
  if (!dialog) return undefined;
  // A button that says "Save changes" does not make its dialog a question about them.
  const words = buttonWords(buttonOf(button));
  const answer = answerOf(dialogText(dialog).replace(words, ""), words);
  return answer && { answer, dialog };
}

/** The forms that a dialog asks about: those in a dialog under it if there are any, else all that show. */
export function askedAbout(dialog: Element, bindings: Bindings): Binding[] {
  const showing = bindings.onShow().filter(({ container }) => !isInside(container, dialog));
  const inDialogs = showing.filter(({ container }) => dialogAround(container) ?? matches(container, DIALOG));
  return inDialogs.length > 0 ? inDialogs : showing;
}

/** The forms that an attempt would save, and whether it does so by answering "Do you want to save?". */
export function formsSavedBy(attempt: Attempt, bindings: Bindings): { forms: Binding[]; confirms?: boolean } {
  const { form, key, path, stage } = attempt;
  const [target] = path;
  if (key === "Enter" && target) return { forms: enteredIn(target, bindings) };
  if (key && target) {
    const forms = inReachOfKey(target, key, bindings).filter(({ spec }) => isAmong(key, spec.keys ?? DEFAULT_KEYS));
    return {
      forms: forms.length === 0 && key.endsWith("Enter") && isSingleLine(target) ? enteredIn(target, bindings) : forms,
    };
  }
  const mayOnlyOpen =
    (stage === "press" || stage === "activate") &&
    matches(controlIn(path) ?? document.documentElement, OPENS_SOMETHING);
  const byControl = bindings.forms.flatMap((listing) => savedBy(attempt, listing, bindings));
  const forms = [...new Set([...(form && !mayOnlyOpen ? submittedWith(form, bindings) : []), ...byControl])];
  const asked = answerAt(path);
  const isOwn = (binding: Binding): boolean =>
    controlsOf(binding).some((control) => asked && isInside(control, asked.dialog));
  return asked?.answer === "save" && !forms.some(isOwn)
    ? { forms: askedAbout(asked.dialog, bindings), confirms: true }
    : { forms };
}

/** What was used, whether it saves by itself or a script did so in answer to it. */
function pathsOf({ by, cause, path }: Attempt): Element[][] {
  return by === "person" ? [path] : [cause, path];
}

export function neverSaves(element: Element, spec: FormSpec): boolean {
  return (isSubmitter(element) && element.formNoValidate) || matchesAny(element, spec.ignore);
}

/** Whether it comes from Cancel, Save draft or the like. A shortcut saves wherever the focus rests. */
export function isExempt(attempt: Attempt, { spec }: Binding): boolean {
  return (
    (!attempt.key || attempt.key === "Enter") &&
    pathsOf(attempt)
      .flat()
      .some((element) => neverSaves(element, spec))
  );
}

/** The control that a person used for it. */
export function usedControl(attempt: Attempt): Element | undefined {
  return pathsOf(attempt).flatMap((path) => controlIn(path) ?? [])[0];
}

/** Whether it only leads to a wizard's next step. */
export function goesOnward(attempt: Attempt): boolean {
  const control = attempt.key ? undefined : (controlIn(attempt.path) ?? usedControl(attempt));
  return control !== undefined && !isControl(control) && intentOf(buttonWords(control)) === "onward";
}

function isStepToCome({ panel }: Fold): boolean {
  const siblings = queryAll(parentOf(panel) ?? panel, ":scope > *");
  const isPanel = (other: Element): boolean =>
    explicitRole(other) === explicitRole(panel) && other.classList[0] === panel.classList[0];
  return (
    !(panel instanceof HTMLDetailsElement) &&
    siblings.slice(0, siblings.indexOf(panel)).some((other) => isPanel(other) && isRendered(other))
  );
}

/** A wizard's Next leaves out the tabs still to come, and any save those that have a Save control of their own. */
export function isLeftOut(attempt: Attempt): (listing: Listing) => boolean {
  const onward = goesOnward(attempt);
  return ({ field, binding: { spec, form } }) => {
    const [control] = field.controls;
    if (!control || (!onward && (attempt.form || !spec.submit?.length)) || field.controls.some(isShowing)) return false;
    const folds = form.page.folds.around(standInFor(control) ?? control) ?? [];
    const hasOwnSave = ({ panel }: Fold): boolean =>
      form.page.elementsIn(panel).some((each) => matchesAny(each, spec.submit));
    return onward ? folds.some(isStepToCome) : folds.some(hasOwnSave);
  };
}
