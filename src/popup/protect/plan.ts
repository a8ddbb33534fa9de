import type { DraftButton, DraftField, FormDraft, PlacedDraft } from "../../model/draft.ts";
import { own } from "../../model/own.ts";
import { type FieldEntry, type FormSpec, type Profile, toFieldSpec } from "../../model/profile.ts";
import { keysNamedBy } from "../../profiles/rewrite.ts";
import { profilesAt } from "../../profiles/sites.ts";
import { parseRules, writeRules } from "../../rules/syntax.ts";
import { siteChoices } from "./sites.ts";

/** What the user has decided about a draft so far. */
export interface Plan {
  fields: DraftField[];
  buttons: DraftButton[];
  pageRules: boolean;
  /** Absent where the profile covers the page already. */
  site?: string;
  mode: "block" | "warn";
}

function storedProfile({ home }: PlacedDraft): Profile | undefined {
  return "stored" in home ? home.stored.profile : undefined;
}

export function storedForm({ home }: PlacedDraft): FormSpec | undefined {
  return "stored" in home && home.formIndex !== undefined ? home.stored.profile.forms[home.formIndex] : undefined;
}

/** A form that is protected already starts from its stored rules, and a pick ticks nothing but its own field's. */
function startField(field: DraftField, { picked }: FormDraft, known: FormSpec | undefined): DraftField {
  const entry = own(known?.fields, field.key);
  const stored = entry === undefined ? [] : parseRules(toFieldSpec(entry).rules);
  const isSubject = picked && "field" in picked ? picked.field === field.key : !known;
  const offered = field.rules
    .filter(({ name }) => !stored.some((rule) => rule.name === name))
    .map((rule) => ({ ...rule, ticked: rule.ticked && isSubject && stored.length === 0 }));
  return { ...field, rules: [...stored.map((rule) => ({ ...rule, ticked: true })), ...offered] };
}

function startButton(button: DraftButton, { picked }: FormDraft, known: FormSpec | undefined): DraftButton {
  const { selector, submits } = button;
  if (!known || (picked && "button" in picked && picked.button === selector)) return button;
  return { ...button, ticked: submits ? !known.ignore?.includes(selector) : known.submit?.includes(selector) === true };
}

export function startPlan(draft: PlacedDraft): Plan {
  const { form } = draft;
  const known = storedForm(draft);
  const profile = storedProfile(draft);
  const { section, whole } = siteChoices(form.url);
  const isCovered = profile !== undefined && profilesAt([profile], new URL(form.url)).length > 0;
  return {
    fields: form.fields.map((field) => startField(field, form, known)),
    buttons: form.buttons.map((button) => startButton(button, form, known)),
    pageRules: known ? known.pageRules === true : form.hasMarkupRules && !(form.picked && "field" in form.picked),
    site: isCovered ? undefined : (section ?? whole),
    mode: profile?.mode === "warn" ? "warn" : "block",
  };
}

function writeFields(plan: Plan, witnesses: string[], before: FormSpec["fields"]): FormSpec["fields"] {
  const entries = new Map<string, FieldEntry>(Object.entries(before));
  const tickedOf = ({ rules }: DraftField): DraftField["rules"] => rules.filter(({ ticked }) => ticked);
  const named = new Set(plan.fields.flatMap((field) => keysNamedBy({ fields: before }, writeRules(tickedOf(field)))));
  for (const field of plan.fields) {
    const { key, locator } = field;
    const ticked = tickedOf(field);
    const stored = entries.get(key);
    // A field without rules is listed only for the sake of others that name it.
    if (stored === undefined && ticked.length === 0 && !witnesses.includes(key) && !(locator && named.has(key)))
      continue;
    const witness = ticked.length > 0 ? witnesses.find((other) => other !== key) : undefined;

    const added = { ...locator, ...(witness && { when: { [witness]: "present" } }) };
    const rules = writeRules(ticked);
    const spec = { ...added, ...(stored !== undefined && toFieldSpec(stored)), rules };
    entries.set(key, Object.keys(spec).length > 1 ? spec : (rules as FieldEntry));
  }
  return Object.fromEntries(entries);
}

function writeForm({ name, selector, witnesses }: FormDraft, plan: Plan, known: FormSpec | undefined): FormSpec {
  const offered = new Set(plan.buttons.map((button) => button.selector));
  const list = (kept: string[] = [], belongs: (button: DraftButton) => boolean): string[] | undefined => {
    const all = [
      ...kept.filter((one) => !offered.has(one)),
      ...plan.buttons.filter(belongs).map((one) => one.selector),
    ];
    return all.length > 0 ? all : undefined;
  };
  return {
    name: name || undefined,
    selector,
    ...known,
    submit: list(known?.submit, ({ ticked, submits }) => ticked && !submits),
    ignore: list(known?.ignore, ({ ticked, submits }) => !ticked && submits),
    pageRules: plan.pageRules || undefined,
    fields: writeFields(plan, witnesses, known?.fields ?? {}),
  };
}

/** The profile to store. Whatever it held that the plan does not speak of stays as it was. */
export function writeProfile(draft: PlacedDraft, plan: Plan): Profile {
  const { home } = draft;
  const before = "stored" in home ? home.stored.profile : { name: home.newName, sites: [], forms: [] };
  const known = storedForm(draft);
  const form = writeForm(draft.form, plan, known);
  const profile: Profile = {
    ...before,
    mode: plan.mode,
    sites: plan.site ? [...before.sites, plan.site] : before.sites,
    forms: known ? before.forms.map((spec) => (spec === known ? form : spec)) : [...before.forms, form],
  };
  // As it will be stored: without the keys that are undefined.
  return JSON.parse(JSON.stringify(profile));
}
