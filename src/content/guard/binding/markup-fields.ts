import { type DeclaredRules, readMarkup } from "../../../dialects/markup.ts";
import { MARKUP_ATTRIBUTES, MARKUP_SELECTOR } from "../../../dialects/markup-attributes.ts";
import { attribute, tagOf } from "../../../dom/access.ts";
import { isBox, keyOf } from "../../../dom/fields/controls.ts";
import { type FieldFinder, toFields } from "../../../dom/fields/finder.ts";
import type { Field } from "../../../dom/fields/value.ts";
import type { DialectName, FieldSpec, FormSpec, Profile } from "../../../model/profile.ts";
import type { BoundField } from "./bound-field.ts";
import { Locator } from "./locator.ts";
import { memoize } from "./memoize.ts";
import { compileInPage, RuledFields } from "./ruled-fields.ts";

interface Declaration {
  control: Element;
  declared: DeclaredRules;
}

const read = memoize((markup: Parameters<typeof readMarkup>) => readMarkup(...markup));
const compiled = memoize(([profile, spec]: [Partial<Profile>, FormSpec]) => compileInPage(profile, spec));

/** What a server said of a field is out of date once that is edited. */
export const editedControls = new WeakSet<Element>();

function declarationOf(control: Element): Declaration[] {
  const attributes = MARKUP_ATTRIBUTES.map((name) => [name, attribute(control, name) ?? undefined]);
  const declared = read([Object.fromEntries(attributes), tagOf(control)]);
  return declared ? [{ control, declared }] : [];
}

function withServerErrors(field: BoundField, messages: Map<Element, string[]>): BoundField {
  const check: BoundField["check"] = (options, value) => {
    const [error, ...others] = field.check(options, value);
    const [message] = field.controls.flatMap(
      (control) => (!editedControls.has(control) && messages.get(control)) || [],
    );
    return error ? [{ ...error, message: message ?? error.message }, ...others] : [];
  };
  return { ...field, check };
}

function bindDialect(profile: Profile, finder: FieldFinder, dialect: DialectName, all: Declaration[]): BoundField[] {
  const specs = new Map<string, FieldSpec>();
  const places = new Map<string, Field[]>();
  const byName = Map.groupBy(all, ({ control, declared }) => declared.alias ?? keyOf(control) ?? "field");
  for (const [name, namesakes] of byName) {
    // Rules on one box are for its whole group. Other controls may share a name, or have none, and differ in rules.
    const kinds = Map.groupBy(namesakes, ({ control, declared }) => isBox(control) || JSON.stringify(declared.field));
    for (const [index, alike] of [...kinds.values()].entries()) {
      const [{ control, declared }] = alike as [Declaration];
      const key = index === 0 ? name : `${name} (${index + 1})`;
      const group = isBox(control) ? attribute(control, "name") : null;
      specs.set(key, declared.field);
      places.set(key, group ? finder.byKey(group) : toFields(alike.map((each) => each.control)));
    }
  }
  const { mode, messages } = profile;
  const validator = compiled([
    { mode, messages },
    { dialect, fields: Object.fromEntries(specs) },
  ]);
  const serverErrors = new Map(all.map(({ control, declared }) => [control, declared.serverErrors]));
  const { fields } = new RuledFields(validator, new Locator(finder, (key) => places.get(key)), "markup");
  return fields.map((field) => withServerErrors(field, serverErrors));
}

/** The container's controls that declare rules in a dialect's markup. */
export function markupFields(profile: Profile, finder: FieldFinder): BoundField[] {
  const byDialect = Map.groupBy(finder.select(MARKUP_SELECTOR).flatMap(declarationOf), (each) => each.declared.dialect);
  return [...byDialect].flatMap(([dialect, declarations]) => bindDialect(profile, finder, dialect, declarations));
}
