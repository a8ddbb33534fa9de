import { MARKUP_SELECTOR } from "../../../dialects/markup-attributes.ts";
import { matches, matchesAny } from "../../../dom/access.ts";
import { durableSelector } from "../../../dom/locate/selector.ts";
import { referencedText } from "../../../dom/name.ts";
import { deepActiveElement, isInside, lineage } from "../../../dom/shadow.ts";
import type { FormDraft } from "../../../model/draft.ts";
import type { DraftRequest } from "../../../model/pointing.ts";
import { isAside } from "../../../page/asides.ts";
import { formOf, isControl } from "../../../page/controls.ts";
import { isShowing } from "../../../page/face.ts";
import type { Field } from "../../../page/field.ts";
import type { Form } from "../../../page/form.ts";
import { givenName, locateContainer, mostTelling } from "../../../page/locating/container.ts";
import { type Entry, entriesOf } from "../../../page/locating/entries.ts";
import { freeOfData } from "../../../page/locating/record-data.ts";
import { undrawnTabs } from "../../../page/locating/transient.ts";
import { Page } from "../../../page/page.ts";
import { asRecord, type RecordForm, recordsOf } from "../../../page/records.ts";
import { isRowMarker } from "../../../page/rows.ts";
import { MAX_FIELDS } from "../../../profiles/limits.ts";
import { targetOf } from "../targets.ts";
import { type DraftedField, draftFields, holds } from "./fields.ts";
import { placeOf } from "./place.ts";
import { servesAnotherButton } from "./rules.ts";
import { draftButtons } from "./saves.ts";

const MOST_FORMS = 20;

function prominenceOf(container: Element, fields: DraftedField[], hasSave: boolean): number {
  const inView = fields.filter(({ entry }) => entry.fields[0].parts.some(isShowing)).length;
  const isInUse = fields.some(({ entry }) => holds(entry, deepActiveElement() ?? undefined));
  const isOnTop = lineage(container).some((around) => matches(around, ":modal, [aria-modal=true]"));
  return inView > 0 ? inView * (hasSave ? 3 : 1) + (isInUse && inView > 1 ? 1e4 : 0) + (isOnTop ? 2e4 : 0) : 0;
}

/** `all` has the search boxes and the like too, `own` only the record's fields, and `offered` those and a picked one. */
function entriesIn({ form, fields, saves }: RecordForm, picked?: Element): Record<"all" | "own" | "offered", Entry[]> {
  const unmarked = new Set(fields.filter(({ controls }) => !isRowMarker(controls[0])));
  const marksRows = unmarked.size < fields.length;
  const isBulkAction = (field: Field): boolean =>
    marksRows && field.controls[0] instanceof HTMLSelectElement && servesAnotherButton(field, form, saves);
  const isOwn = ({ fields: [field] }: Entry): boolean => unmarked.has(field) && !isAside(field) && !isBulkAction(field);
  const isPicked = ({ parts }: Field): boolean => picked !== undefined && parts.some((part) => isInside(picked, part));
  const all = entriesOf(form, [...new Set([...unmarked, ...form.fields.filter(isPicked)])]);
  return { all, own: all.filter(isOwn), offered: all.filter((entry) => isOwn(entry) || holds(entry, picked)) };
}

function declaresRules(form: Form): boolean {
  return form.select(MARKUP_SELECTOR).some(isControl);
}

function selectorOf({ form, fields }: RecordForm, telling: DraftedField[]): ReturnType<typeof locateContainer> {
  const { container, page } = form;
  const located = locateContainer(
    form,
    telling.flatMap(({ css }) => css ?? []),
  );
  const spansForms = !(container instanceof HTMLFormElement) && fields.some(({ controls }) => formOf(controls[0]));
  // Without a selector the page's own rules would apply to every form, and each `<form>` would be checked by itself.
  if (located || !(spansForms || declaresRules(form))) return located;
  return { selector: durableSelector(container, freeOfData(page)), distinct: false };
}

/** A profile may name a box a little further out than the one that holds the fields and Save. */
function selectorsFinding({ container }: Form, stored: string[]): string[] {
  const boxes = lineage(container).slice(0, container instanceof HTMLFormElement ? 1 : 4);
  return stored.filter((selector) => boxes.some((box) => matchesAny(box, [selector])));
}

function traitsOf(form: Form, entries: Entry[], fields: DraftedField[]): FormDraft["traits"] {
  const keys = new Map(fields.map(({ entry, draft }) => [entry, draft.key]));
  const kept = entries.filter((entry, index) => index < MAX_FIELDS || keys.has(entry));
  return {
    name: givenName(form) || undefined,
    fields: kept.map((entry) => ({ key: keys.get(entry), ...entry.traits })),
  };
}

function draftForm(record: RecordForm, { stored }: DraftRequest, picked?: Element): FormDraft {
  const { form } = record;
  const { container, page } = form;
  const { all, own, offered: entries } = entriesIn(record, picked);
  const telling = mostTelling(own, form);
  const tellingAmong = (drafted: DraftedField[]): DraftedField[] =>
    telling.flatMap((entry) => drafted.find((field) => field.entry === entry && !field.draft.byPlace) ?? []);
  const within = draftFields(record, entries, form, picked);
  const located = selectorOf(record, tellingAmong(within.fields));
  // Without a selector or a `<form>`, the guard looks for the fields in the whole page.
  const isLoose = !located && !(container instanceof HTMLFormElement);
  const { fields, leftOut } = isLoose ? draftFields(record, entries, page.looseFields, picked) : within;
  const witnesses = located?.distinct ? [] : tellingAmong(fields).filter(({ entry }) => !entry.repeats);

  const pickedButton = picked && !isControl(picked) ? picked : undefined;
  const buttons = draftButtons(record, stored, pickedButton);
  const hasSave = buttons.some(({ ticked }) => ticked);
  const field = fields.find(({ entry }) => holds(entry, picked))?.draft.key;
  const button = pickedButton && buttons[0]?.selector;
  return {
    ...placeOf(form, entries),
    selector: located?.selector,
    knownAs: selectorsFinding(form, stored),
    witnesses: witnesses.slice(0, 2).map(({ draft }) => draft.key),
    fields: fields.map(({ draft }) => draft),
    leftOut,
    undrawnTabs: undrawnTabs(container).map(referencedText).filter(Boolean),
    buttons,
    traits: traitsOf(form, all, fields),
    hasMarkupRules: declaresRules(form),
    prominence: prominenceOf(container, fields, hasSave),
    picked: button ? { button } : field ? { field } : undefined,
  };
}

/** With `only`, the box that it selects is a form, whatever it looks like. */
function wantedRecords(page: Page, only: string | undefined): RecordForm[] {
  if (only === undefined) return recordsOf(page);
  const boxes = page.elementsIn(document).filter((element) => matchesAny(element, [only]));
  return boxes.map(page.formAt).map((form) => ({ form, fields: form.fields, saves: form.saves }));
}

export function draftForms(request: DraftRequest): FormDraft[] {
  return wantedRecords(new Page(), request.only)
    .slice(0, MOST_FORMS)
    .map((record) => draftForm(record, request))
    .filter(({ fields, leftOut }) => fields.length + leftOut > 0);
}

/** The draft of the form that a picked field belongs to. A button's is the largest in the nearest box that holds any. */
export function draftAround(element: Element, request: DraftRequest): FormDraft | null {
  const page = new Page();
  const picked = targetOf(element) ?? element;
  const records = recordsOf(page);
  const own = page.formAt(page.containerOf(picked));
  const holding = records.find(
    ({ form, fields }) => form === own || fields.some(({ controls }) => controls.includes(picked)),
  );
  const near = lineage(picked).flatMap((around) => records.find(({ form }) => isInside(form.container, around)) ?? []);
  const record =
    holding ??
    (isControl(picked) || (own.container instanceof HTMLFormElement && own.fields.length > 0)
      ? asRecord(own)
      : near[0]);
  const draft = record && picked !== document.body ? draftForm(record, request, picked) : null;
  return draft?.picked ? draft : null;
}
