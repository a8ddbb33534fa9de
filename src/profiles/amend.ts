import type { Amendment, Change } from "../model/amendment.ts";
import { own } from "../model/own.ts";
import type { FormSpec, Profile } from "../model/profile.ts";
import { DEFAULT_KEYS, toFieldSpec } from "../model/profile.ts";
import { renameField, replaceValue } from "./rewrite.ts";

function pointAt(form: FormSpec, key: string, to: string): FormSpec {
  const entry = own(form.fields, key);
  if (entry === undefined) return renameField(form, key, to);
  const { selector, label, ...spec } = toFieldSpec(entry);
  // Another dialect's rules cannot be rewritten, so there the key stays for the rules that name it.
  if ((form.dialect ?? "formproof") !== "formproof" && !key.includes("*")) {
    const quoted = JSON.stringify(to);
    return { ...form, fields: { ...form.fields, [key]: { ...spec, selector: `[name=${quoted}], [id=${quoted}]` } } };
  }
  return renameField(selector || label ? { ...form, fields: { ...form.fields, [key]: spec } } : form, key, to);
}

function changed(form: FormSpec, change: Change): FormSpec {
  if ("add" in change) {
    const before = form[change.add] ?? (change.add === "keys" ? DEFAULT_KEYS : []);
    return { ...form, [change.add]: [...new Set(before).add(change.entry)] };
  }
  if ("remove" in change) {
    const { ignore = [], ...rest } = form;
    const kept = ignore.filter((entry) => entry !== change.entry);
    return kept.length > 0 ? { ...form, ignore: kept } : rest;
  }
  if ("selector" in change) return { ...form, selector: change.selector };
  return "rename" in change
    ? pointAt(form, change.rename, change.to)
    : replaceValue(form, change.in, change.replace, change.to);
}

export function amended<Kind extends Profile>(profile: Kind, changes: Amendment["changes"]): Kind {
  const forms = profile.forms.map((form, index) =>
    changes.filter((change) => change.form === index).reduce(changed, form),
  );
  return { ...profile, forms };
}
