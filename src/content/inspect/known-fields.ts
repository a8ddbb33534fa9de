import type { KnownField } from "../../model/known-field.ts";
import { type FormSpec, type Profile, toFieldSpec } from "../../model/profile.ts";
import type { Field } from "../../page/field.ts";
import type { Form } from "../../page/form.ts";
import { rowKeysOf } from "../../page/locating/row-keys.ts";
import { MAX_FIELDS } from "../../profiles/limits.ts";
import type { Binding } from "../guard/binding/binding.ts";
import { Bindings } from "../guard/binding/bindings.ts";
import type { BoundField } from "../guard/binding/bound-field.ts";

const MOST_CHOICES = 300;

function known(key: string, field: Field, asText = false): KnownField {
  const offered = field.hasFixedChoices ? field.choices.filter(({ value }) => value !== "") : [];
  const choices = offered.map(({ value, text }) => ({ value: asText ? text : value, text: text || value }));
  const title = (key.includes("*") ? field.columnName : field.name) || key;
  return { key, title, choices: choices.length > 1 && choices.length <= MOST_CHOICES ? choices : undefined };
}

/** Rows are given once, with `*` for their number, even where single rows are listed. */
function unlisted(form: Form, ruled: readonly BoundField[]): KnownField[] {
  const controlsOf = (bound: readonly BoundField[]): Set<Element> => new Set(bound.flatMap(({ controls }) => controls));
  const [anyhow, inRows] = [controlsOf(ruled), controlsOf(ruled.filter(({ key }) => key.includes("*")))];
  const fields = form.fields.filter((field) => field.key);
  const rowKeys = rowKeysOf(fields);
  return [...Map.groupBy(fields, (field) => rowKeys.get(field) ?? field.key ?? "")].flatMap(([key, [first]]) =>
    !first || (rowKeys.has(first) ? inRows : anyhow).has(first.controls[0]) ? [] : known(key, first),
  );
}

function knownIn({ ruled, form, spec }: Binding): KnownField[] {
  const listed = [...Map.groupBy(ruled, ({ key }) => key)].flatMap(([key, [first]]) =>
    first?.parts[0] ? known(key, first.parts[0], first.spec.read === "text") : [],
  );
  const others = unlisted(form, ruled);
  return [...listed, ...others.filter(({ key }) => !Object.hasOwn(spec.fields, key))];
}

/** The fields of a form that is being edited, as this frame has them. Its rules may be unfinished, and are not read. */
export function knownFields(profile: Profile, { selector, fields }: FormSpec): KnownField[] {
  const bare = Object.entries(fields).map(([key, entry]) => {
    const { selector, label, read } = toFieldSpec(entry);
    return [key, { selector, label, read, rules: "" }];
  });
  const spec = { selector, fields: Object.fromEntries(bare) };
  const bindings = new Bindings([{ ...profile, managed: false, forms: [spec] }]);
  const found = bindings.forms.flatMap((form) => bindings.within(document, form));
  const [best] = found.sort((a, b) => a.missing.length - b.missing.length);
  const anywhere = (): KnownField[] => bindings.page.forms().flatMap((form) => unlisted(form, []));
  return (best ? knownIn(best) : selector || bare.length > 0 ? [] : anywhere()).slice(0, MAX_FIELDS);
}
