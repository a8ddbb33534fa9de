import { MARKUP_SELECTOR } from "../../../dialects/markup-attributes.ts";
import { matches } from "../../../dom/access.ts";
import { isControl, isInside, lineage } from "../../../dom/fields/controls.ts";
import { isReachable } from "../../../dom/fields/face.ts";
import { deepActiveElement } from "../../../dom/shadow.ts";
import type { FormDraft } from "../../../model/draft.ts";
import { frameAddress } from "../../guard/address.ts";
import { targetOf } from "../targets.ts";
import { containerFinder, containerName, controlsByContainer, locateContainer } from "./containers.ts";
import { draftFields, type PageField } from "./fields.ts";
import { purposeOf } from "./rules.ts";
import { draftButtons } from "./saves.ts";

const MOST_FORMS = 20;

/** Those in view that other forms are least likely to have: many ask for an e-mail address, few for a VAT number. */
function mostTelling(fields: PageField[]): PageField[] {
  // Fields further down are more often shown only for some answers.
  const steady = fields.filter(({ draft, parts }) => !draft.key.includes("*") && parts.some(isReachable)).slice(0, 6);
  const rank = (field: PageField): number =>
    Number(purposeOf(field) === undefined) +
    Number(field.draft.rules.some(({ name, ticked }) => name === "required" && ticked));
  return steady.sort((a, b) => rank(b) - rank(a));
}

function prominenceOf(container: Element, fields: PageField[], hasSave: boolean): number {
  const inView = fields.filter((field) => field.parts.some(isReachable) && purposeOf(field) !== "search").length;
  const focused = deepActiveElement();
  const isInUse = focused !== null && fields.some(({ parts }) => parts.includes(focused));
  const isOnTop = lineage(container).some((around) => matches(around, ":modal, [aria-modal=true]"));
  return inView > 0 ? inView * (hasSave ? 3 : 1) + (isInUse && inView > 1 ? 1e4 : 0) + (isOnTop ? 2e4 : 0) : 0;
}

function draftForm(container: Element, controls: Element[], picked?: Element): FormDraft {
  const pickedButton = picked && !isControl(picked) ? picked : undefined;
  const { fields, leftOut } = draftFields(container, controls, picked);
  const buttons = draftButtons(container, pickedButton);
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
    hasMarkupRules: controls.some((control) => matches(control, MARKUP_SELECTOR)),
    prominence: prominenceOf(
      container,
      fields,
      buttons.some(({ ticked }) => ticked),
    ),
    picked: button ? { button } : field ? { field } : undefined,
  };
}

export function draftForms(): FormDraft[] {
  return [...controlsByContainer()]
    .filter(([, controls]) => controls.some(isReachable))
    .sort(([, a], [, b]) => b.length - a.length)
    .slice(0, MOST_FORMS)
    .map(([container, controls]) => draftForm(container, controls))
    .filter(({ fields }) => fields.length > 0);
}

/** The form that a button saves: the largest in the nearest box around it that holds any. */
function containerNear(button: Element, groups: Map<Element, Element[]>): Element | undefined {
  const bySize = [...groups].sort(([, a], [, b]) => b.length - a.length).map(([container]) => container);
  for (const around of lineage(button)) {
    const container = bySize.find((candidate) => isInside(candidate, around));
    if (container) return container;
  }
  return undefined;
}

/** The draft of the form that a picked field or button belongs to. */
export function draftAround(element: Element): FormDraft | null {
  const picked = targetOf(element) ?? element;
  const groups = controlsByContainer();
  const own = containerFinder()(picked);
  const container = groups.has(own) || isControl(picked) ? own : containerNear(picked, groups);
  if (!container || picked === document.body) return null;
  const draft = draftForm(
    container,
    [...new Set([...(groups.get(container) ?? []), picked])].filter(isControl),
    picked,
  );
  return draft.picked ? draft : null;
}
