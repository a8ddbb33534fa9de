import { type DeclaredRules, readMarkup } from "../../../dialects/markup.ts";
import { MARKUP_ATTRIBUTES, MARKUP_SELECTOR } from "../../../dialects/markup-attributes.ts";
import { attribute, tagOf } from "../../../dom/access.ts";
import type { FieldError } from "../../../engine/types.ts";
import { memoByText } from "../../../model/memo.ts";
import type { DialectName, FieldSpec, Profile } from "../../../model/profile.ts";
import { isBox, keyOf } from "../../../page/controls.ts";
import type { Field } from "../../../page/field.ts";
import type { Form } from "../../../page/form.ts";
import { toFields } from "../../../page/grouping.ts";
import { type BoundField, editedControls } from "./bound-field.ts";
import { Locator } from "./locator.ts";
import { compileInPage, ruledFields } from "./ruled-fields.ts";

interface Declaration {
  control: Element;
  declared: DeclaredRules;
}

const read = memoByText((markup) => readMarkup(...(JSON.parse(markup) as Parameters<typeof readMarkup>)));
const compiled = memoByText((form) => compileInPage(...(JSON.parse(form) as Parameters<typeof compileInPage>)));

function declarationOf(control: Element): Declaration[] {
  const attributes = MARKUP_ATTRIBUTES.map((name) => [name, attribute(control, name) ?? undefined]);
  const declared = read(JSON.stringify([Object.fromEntries(attributes), tagOf(control)]));
  return declared ? [{ control, declared }] : [];
}

/** What a server said of a field is out of date once that is edited. */
function withServerErrors(field: BoundField, messages: Map<Element, string[]>): BoundField {
  const checkRules = field.check.bind(field);
  field.check = (options, others): FieldError[] => {
    const [error, ...rest] = checkRules(options, others);
    const [message] = field.controls.flatMap(
      (control) => (!editedControls.has(control) && messages.get(control)) || [],
    );
    return error ? [{ ...error, message: message ?? error.message }, ...rest] : [];
  };
  return field;
}

function bindDialect(profile: Profile, form: Form, dialect: DialectName, all: Declaration[]): BoundField[] {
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
      places.set(
        key,
        group
          ? form.byKey(group)
          : toFields(
              form.page,
              alike.map((each) => each.control),
            ),
      );
    }
  }
  const { mode, messages } = profile;
  const validator = compiled(
    JSON.stringify([
      { mode, messages },
      { dialect, fields: Object.fromEntries(specs) },
    ]),
  );
  const serverErrors = new Map(all.map(({ control, declared }) => [control, declared.serverErrors]));
  const fields = ruledFields(validator, new Locator(form, (key) => ({ fields: places.get(key) })), "markup");
  return fields.map((field) => withServerErrors(field, serverErrors));
}

/** The container's controls that declare rules in a dialect's markup. */
export function markupFields(profile: Profile, form: Form): BoundField[] {
  const byDialect = Map.groupBy(form.select(MARKUP_SELECTOR).flatMap(declarationOf), (each) => each.declared.dialect);
  return [...byDialect].flatMap(([dialect, declarations]) => bindDialect(profile, form, dialect, declarations));
}
