import { MARKUP_SELECTOR } from "../../../dialects/markup-attributes.ts";
import { matches } from "../../../dom/access.ts";
import { deepActiveElement, isInside, lineage } from "../../../dom/shadow.ts";
import type { FormDraft } from "../../../model/draft.ts";
import { isControl } from "../../../page/controls.ts";
import { isShowing } from "../../../page/face.ts";
import type { Form } from "../../../page/form.ts";
import { Page } from "../../../page/page.ts";
import { frameAddress } from "../../guard/address.ts";
import { targetOf } from "../targets.ts";
import { containerName, locateContainer } from "./containers.ts";
import { type DraftedField, draftFields } from "./fields.ts";
import { draftButtons } from "./saves.ts";

const MOST_FORMS = 20;

/** Those in view that other forms are least likely to have: many ask for an e-mail address, few for a VAT number. */
function mostTelling(fields: DraftedField[]): DraftedField[] {
  // Fields further down are more often shown only for some answers.
  const steady = fields.filter(({ draft, parts }) => !draft.key.includes("*") && parts.some(isShowing)).slice(0, 6);
  const rank = (field: DraftedField): number =>
    Number(field.field.purpose === undefined) +
    Number(field.draft.rules.some(({ name, ticked }) => name === "required" && ticked));
  return steady.sort((a, b) => rank(b) - rank(a));
}

function prominenceOf(container: Element, fields: DraftedField[], hasSave: boolean): number {
  const inView = fields.filter((field) => field.parts.some(isShowing) && field.field.purpose !== "search").length;
  const focused = deepActiveElement();
  const isInUse = focused !== null && fields.some(({ parts }) => parts.includes(focused));
  const isOnTop = lineage(container).some((around) => matches(around, ":modal, [aria-modal=true]"));
  return inView > 0 ? inView * (hasSave ? 3 : 1) + (isInUse && inView > 1 ? 1e4 : 0) + (isOnTop ? 2e4 : 0) : 0;
}

function draftForm(form: Form, picked?: Element): FormDraft {
  const { container } = form;
  const pickedButton = picked && !isControl(picked) ? picked : undefined;
  const { fields, leftOut } = draftFields(form, picked);
  const buttons = draftButtons(form, pickedButton);
  const telling = mostTelling(fields);
  const { selector, distinct } = locateContainer(
    container,
    telling.flatMap((field) => field.selector ?? []),
    buttons.find(({ ticked }) => ticked)?.element,
  );
  const field = picked && fields.find(({ parts }) => parts.some((part) => isInside(picked, part)))?.draft.key;
  const button = pickedButton && buttons[0]?.selector;
  return {
    url: frameAddress(),
    name: containerName(container),
    selector,
    witnesses: distinct ? [] : telling.slice(0, 2).map(({ draft }) => draft.key),
    fields: fields.map(({ draft }) => draft),
    leftOut,
    buttons: buttons.map(({ element: _element, ...button }) => button),
    hasMarkupRules: form.select(MARKUP_SELECTOR).some(isControl),
    prominence: prominenceOf(
      container,
      fields,
      buttons.some(({ ticked }) => ticked),
    ),
    picked: button ? { button } : field ? { field } : undefined,
  };
}

function largestFirst(page: Page): Form[] {
  const sizes = new Map(page.forms().map((form) => [form, form.ownFields.length]));
  return [...sizes].sort(([, a], [, b]) => b - a).map(([form]) => form);
}

export function draftForms(): FormDraft[] {
  return largestFirst(new Page())
    .filter((form) => form.ownFields.some(({ controls }) => controls.some(isShowing)))
    .slice(0, MOST_FORMS)
    .map((form) => draftForm(form))
    .filter(({ fields }) => fields.length > 0);
}

/** The draft of the form that a picked field belongs to. A button's is the largest in the nearest box that holds any. */
export function draftAround(element: Element): FormDraft | null {
  const page = new Page();
  const picked = targetOf(element) ?? element;
  const forms = largestFirst(page);
  const own = page.formAt(page.containerOf(picked));
  const near = lineage(picked).flatMap((around) => forms.find(({ container }) => isInside(container, around)) ?? []);
  const form = forms.includes(own) || isControl(picked) ? own : near[0];
  const draft = form && picked !== document.body ? draftForm(form, picked) : null;
  return draft?.picked ? draft : null;
}
