import type { DraftButton, DraftField, FormDraft, KeptPlan, PlacedDraft, Plan } from "../../model/draft.ts";
import { identityOf } from "../../model/draft.ts";
import { own } from "../../model/own.ts";
import { type FormSpec, toFieldSpec } from "../../model/profile.ts";
import { parseRules } from "../../rules/syntax.ts";

export function storedForm({ home }: PlacedDraft): FormSpec | undefined {
  return "stored" in home && home.formIndex !== undefined ? home.stored.profile.forms[home.formIndex] : undefined;
}

/** A form that is protected already starts from its stored rules, and a pick ticks nothing but its own field's. */
function startField(field: DraftField, { picked }: FormDraft, known: FormSpec | undefined): DraftField {
  const entry = own(known?.fields, field.key);
  const stored = entry === undefined ? [] : parseRules(toFieldSpec(entry).rules);
  // A field that the last draft never saw, as on a tab that was not open, has not been turned down.
  const isUnseen = !known || known.traits?.fields.some(({ key }) => key === field.key) === false;
  const isSubject = picked && "field" in picked ? picked.field === field.key : isUnseen && !(known && picked);
  const offered = field.rules
    .filter(({ name }) => !stored.some((rule) => rule.name === name))
    .map((rule) => ({ ...rule, ticked: rule.ticked && isSubject && stored.length === 0 }));
  return { ...field, rules: [...stored.map((rule) => ({ ...rule, ticked: true })), ...offered] };
}

function startButton(button: DraftButton, { picked }: FormDraft, known: FormSpec | undefined): DraftButton {
  const { selector, knownAs, submits } = button;
  if (!known || (picked && "button" in picked && picked.button === selector)) return button;
  const isIn = (list: string[] = []): boolean => knownAs.some((each) => list.includes(each));
  return { ...button, ticked: !isIn(known.ignore) && (submits || isIn(known.submit)) };
}

/** What "Turn on" stores if the user changes nothing. */
export function freshPlan(draft: PlacedDraft): Plan {
  const { form, home } = draft;
  const known = storedForm(draft);
  const profile = "stored" in home ? home.stored.profile : undefined;
  return {
    fields: form.fields.map((field) => startField(field, form, known)),
    buttons: form.buttons.map((button) => startButton(button, form, known)),
    keys: [],
    pageRules: known ? known.pageRules === true : form.hasMarkupRules && !(form.picked && "field" in form.picked),
    sites: profile?.sites ?? form.sites,
    mode: profile?.mode === "warn" ? "warn" : "block",
  };
}

/** `changed` takes the places of its namesakes, and what is left of it follows. */
export function overlaid<Part>(base: Part[], changed: Part[], nameOf: (part: Part) => string): Part[] {
  return [...new Map([...base, ...changed].map((part) => [nameOf(part), part])).values()];
}

/** The fresh plan, with what the user had changed before the popup closed. */
export function resumedPlan(draft: PlacedDraft): Plan {
  const fresh = freshPlan(draft);
  if (!draft.kept) return fresh;
  const { identity: _identity, fields = [], buttons = [], ...settings } = draft.kept;
  return {
    ...fresh,
    ...settings,
    fields: overlaid(fresh.fields, fields, ({ key }) => key),
    buttons: overlaid(fresh.buttons, buttons, ({ selector }) => selector),
  };
}

/** What to keep of a plan: the user's changes, and the fields that will be gone once another tab is opened. */
export function keptOf(draft: PlacedDraft, plan: Plan): KeptPlan {
  const fresh = freshPlan(draft);
  const unchanged = new Set([...fresh.fields, ...fresh.buttons].map((part) => JSON.stringify(part)));
  const isChanged = (part: object): boolean => !unchanged.has(JSON.stringify(part));
  const hasTabs = draft.form.undrawnTabs.length > 0;
  const fields = plan.fields.filter((field) => isChanged(field) || (hasTabs && field.remember));
  const buttons = plan.buttons.filter(isChanged);
  const settings = (["keys", "pageRules", "sites", "mode"] as const).flatMap((name) =>
    String(plan[name]) === String(fresh[name]) ? [] : [[name, plan[name]]],
  );
  return {
    identity: identityOf(draft.form),
    ...(fields.length > 0 && { fields }),
    ...(buttons.length > 0 && { buttons }),
    ...Object.fromEntries(settings),
  };
}

export function countRules({ fields }: Plan): number {
  return fields.flatMap(({ rules }) => rules).filter(({ ticked }) => ticked).length;
}

export function knowsSave({ buttons, keys }: Plan): boolean {
  return keys.length > 0 || buttons.some(({ ticked }) => ticked);
}
