import type { Amendment, Change } from "../model/amendment.ts";
import { own } from "../model/own.ts";
import type { FieldLocator, FormSpec, Profile } from "../model/profile.ts";
import { DEFAULT_KEYS, toFieldSpec } from "../model/profile.ts";
import type { Traits } from "../model/traits.ts";
import { renameField, replaceValue } from "./rewrite.ts";

/** Finds a listed field by `locator`, or by its key alone. */
function relocated(form: FormSpec, key: string, locator?: FieldLocator): FormSpec {
  const entry = own(form.fields, key) ?? "";
  const { selector, label, ...spec } = toFieldSpec(entry);
  return locator || selector || label ? { ...form, fields: { ...form.fields, [key]: { ...spec, ...locator } } } : form;
}

/** Puts what is known of a successor in the place of what was known of the part that it follows. */
function withTraits(form: FormSpec, list: "fields" | "buttons", key: string, traits: Traits): FormSpec {
  const before = form.traits?.[list] ?? [];
  const place = before.findIndex((each) => each.key === key);
  const after = place < 0 ? [...before, traits] : before.with(place, traits);
  return form.traits ? { ...form, traits: { ...form.traits, [list]: after } } : form;
}

function renamedTo(form: FormSpec, key: string, to: string, traits?: Traits): FormSpec {
  const [old, quoted] = [JSON.stringify(key), JSON.stringify(to)];
  // Another dialect's rules cannot be rewritten, so there the key stays for the rules that name it.
  const keepsKey =
    Object.hasOwn(form.fields, key) && (form.dialect ?? "formproof") !== "formproof" && !key.includes("*");
  const known = traits ? withTraits(form, "fields", key, { key, ...traits }) : form;
  const pointed = keepsKey
    ? relocated(known, key, { selector: `[name=${quoted}], [id=${quoted}]` })
    : renameField(relocated(known, key), key, to);
  // A drafted selector knows its form by some of its fields.
  const selector = form.selector?.replaceAll(`[name=${old}]`, () => `[name=${quoted}]`);
  return selector ? { ...pointed, selector } : pointed;
}

function swapped(form: FormSpec, from: string, to: string): FormSpec {
  const lists = (["submit", "ignore"] as const).flatMap((list) =>
    form[list] ? [[list, [...new Set(form[list].map((each) => (each === from ? to : each)))]]] : [],
  );
  return { ...form, ...Object.fromEntries(lists) };
}

function changed(form: FormSpec, change: Change): FormSpec {
  if ("add" in change) {
    const { add, entry, traits } = change;
    const before = form[add] ?? (add === "keys" ? DEFAULT_KEYS : []);
    const known = traits ? withTraits(form, "buttons", entry, { key: entry, ...traits }) : form;
    return { ...known, [add]: [...new Set(before).add(entry)] };
  }
  if ("remove" in change) {
    const { ignore = [], ...rest } = form;
    const kept = ignore.filter((entry) => entry !== change.entry);
    return kept.length > 0 ? { ...form, ignore: kept } : rest;
  }
  if ("selector" in change) {
    const { selector, name } = change;
    return { ...form, selector, ...(form.traits && name && { traits: { ...form.traits, name } }) };
  }
  if ("point" in change) {
    const { point: key, by, traits } = change;
    return relocated(withTraits(form, "fields", key, { key, ...traits }), key, by);
  }
  if ("swap" in change)
    return swapped(
      withTraits(form, "buttons", change.swap, { key: change.to, ...change.traits }),
      change.swap,
      change.to,
    );
  return "rename" in change
    ? renamedTo(form, change.rename, change.to, change.traits)
    : replaceValue(form, change.in, change.replace, change.to);
}

export function amended<Kind extends Profile>(profile: Kind, changes: Amendment["changes"]): Kind {
  const forms = profile.forms.map((form, index) =>
    changes.filter((change) => change.form === index).reduce(changed, form),
  );
  return { ...profile, forms };
}
