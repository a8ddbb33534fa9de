import { isAmong } from "../../meaning/shortcuts.ts";
import type { DraftButton, DraftField, FormDraft, PlacedDraft, Plan } from "../../model/draft.ts";
import { DEFAULT_KEYS, type FieldEntry, type FormSpec, type Profile, toFieldSpec } from "../../model/profile.ts";
import type { FormTraits, Traits } from "../../model/traits.ts";
import { writeRules } from "../../rules/syntax.ts";
import { keysNamedBy } from "../rewrite.ts";
import { storedForm } from "./plan.ts";

function tickedOf({ rules }: DraftField): DraftField["rules"] {
  return rules.filter(({ ticked }) => ticked);
}

function writeFields(plan: Plan, witnesses: string[], before: FormSpec["fields"]): FormSpec["fields"] {
  const entries = new Map<string, FieldEntry>(Object.entries(before));
  const named = new Set(plan.fields.flatMap((field) => keysNamedBy({ fields: before }, writeRules(tickedOf(field)))));
  for (const field of plan.fields) {
    const { key, locator, remember } = field;
    const ticked = tickedOf(field);
    const stored = entries.get(key);
    // A field without rules is listed only for the sake of others that name it.
    if (stored === undefined && ticked.length === 0 && !witnesses.includes(key) && !(locator && named.has(key)))
      continue;
    const witness = ticked.length > 0 ? witnesses.find((other) => other !== key) : undefined;
    // A date that was right on the day of entry must not keep its record from being edited.
    const goesStale = ticked.some(({ name, args }) => name.startsWith("after") && args[0] === "today");
    const added = {
      ...locator,
      ...(witness && { when: { [witness]: "present" } }),
      ...(remember && { remember }),
      ...(goesStale && { changedOnly: true }),
    };
    const rules = writeRules(ticked);
    const spec = { ...(stored === undefined ? added : toFieldSpec(stored)), rules };
    entries.set(key, Object.keys(spec).length > 1 ? spec : (rules as FieldEntry));
  }
  return Object.fromEntries(entries);
}

/** What is on show now, and what is known from before of the listed parts that are not. */
function writeTraits({ traits }: FormDraft, plan: Plan, form: FormSpec): FormTraits {
  const withAbsent = (present: Traits[], earlier: Traits[], listed: string[]): Traits[] => {
    const missing = new Set(listed.filter((key) => !present.some((each) => each.key === key)));
    return [...present, ...earlier.filter(({ key = "" }) => missing.delete(key))];
  };
  const controls = [...(form.submit ?? []), ...(form.ignore ?? [])];
  const buttons = withAbsent(
    plan.buttons.map(({ selector, knownAs, traits }) => ({
      key: knownAs.find((each) => controls.includes(each)) ?? selector,
      ...traits,
    })),
    form.traits?.buttons ?? [],
    controls,
  );
  const earlier = [...plan.fields.map(({ key, traits }) => ({ key, ...traits })), ...(form.traits?.fields ?? [])];
  const fields = withAbsent(traits.fields, earlier, Object.keys(form.fields));
  return { name: traits.name, fields, buttons: controls.length > 0 && buttons.length > 0 ? buttons : undefined };
}

function writeForm(draft: FormDraft, plan: Plan, known: FormSpec | undefined): FormSpec {
  const list = (stored: string[] = [], belongs: (button: DraftButton) => boolean): string[] | undefined => {
    const wanted = plan.buttons.filter(belongs);
    const isListed = ({ knownAs }: DraftButton, selector: string): boolean => knownAs.includes(selector);
    // A stored selector stays unless all that it finds were turned down.
    const kept = stored.filter(
      (each) => wanted.some((one) => isListed(one, each)) || !plan.buttons.some((one) => isListed(one, each)),
    );
    const added = wanted.filter((one) => !kept.some((each) => isListed(one, each))).map(({ selector }) => selector);
    return kept.length + added.length > 0 ? [...new Set([...kept, ...added])] : undefined;
  };
  const usual = known?.keys ?? DEFAULT_KEYS;
  const keys = plan.keys.filter((key) => !isAmong(key, usual));
  const form: FormSpec = {
    name: draft.name || undefined,
    ...(known ?? { selector: draft.selector }),
    submit: list(known?.submit, ({ ticked, submits }) => ticked && !submits),
    ignore: list(known?.ignore, ({ ticked, submits }) => !ticked && submits),
    keys: keys.length > 0 ? [...usual, ...keys] : known?.keys,
    pageRules: plan.pageRules || undefined,
    fields: writeFields(plan, known && !known.traits ? [] : draft.witnesses, known?.fields ?? {}),
  };
  return { ...form, traits: writeTraits(draft, plan, form) };
}

/** The profile to store, and the form's place in it. Whatever it held that the plan does not speak of stays as it was. */
export function writeProfile(draft: PlacedDraft, plan: Plan): { profile: Profile; formIndex: number } {
  const { home } = draft;
  const before: Profile = "stored" in home ? home.stored.profile : { name: home.newName, sites: plan.sites, forms: [] };
  const known = storedForm(draft);
  const formIndex = known ? before.forms.indexOf(known) : before.forms.length;
  const forms = before.forms.toSpliced(formIndex, 1, writeForm(draft.form, plan, known));
  // As it will be stored: without the keys that are undefined.
  return { profile: JSON.parse(JSON.stringify({ ...before, mode: plan.mode, forms })), formIndex };
}
