import type { FieldFinder } from "../../../dom/fields/finder.ts";
import type { Field } from "../../../dom/fields/value.ts";
import type { FormValidator } from "../../../engine/types.ts";
import { own } from "../../../model/own.ts";
import { type FormSpec, toFieldSpec } from "../../../model/profile.ts";
import type { GuardProfile } from "../../../model/requests/guard.ts";
import type { BoundField } from "./bound-field.ts";
import { Locator } from "./locator.ts";
import { markupFields } from "./markup-fields.ts";
import { nativeFields } from "./native-fields.ts";
import { compileInPage, RuledFields } from "./ruled-fields.ts";

/** One of a profile's forms. */
export interface ProfileForm {
  profile: GuardProfile;
  spec: FormSpec;
}

/** A profile's form as it is found in one container, at one moment. */
export interface Binding extends ProfileForm {
  container: Element;
  /** Set where the form has no selector, and this gathers its fields that are in no `<form>`. */
  formless: boolean;
  finder: FieldFinder;
  fields: BoundField[];
  /** Keys of the listed fields that have no control. */
  missing: string[];
}

const validators = new WeakMap<FormSpec, FormValidator>();

function pointedAt(key: string, { fields }: FormSpec, finder: FieldFinder): Field[] | undefined {
  const { selector, label } = toFieldSpec(own(fields, key) ?? "");
  return selector ? finder.bySelector(selector) : label ? finder.byLabel(label) : undefined;
}

/** Undefined where a form without a selector has nothing to check. */
export function bind({ profile, spec }: ProfileForm, container: Element, finder: FieldFinder): Binding | undefined {
  const validator = validators.get(spec) ?? compileInPage(profile, spec);
  validators.set(spec, validator);
  const locator = new Locator(finder, (key) => pointedAt(key, spec, finder));
  const { fields: listed, missing } = new RuledFields(validator, locator, "profile");
  const formless = !spec.selector && !(container instanceof HTMLFormElement);
  const declares = spec.pageRules && (!formless || listed.length > 0 || Boolean(spec.submit?.length));
  if (!spec.selector && listed.length === 0 && !declares) return undefined;
  const fields = declares ? [...listed, ...markupFields(profile, finder), ...nativeFields(profile, finder)] : listed;
  return { profile, spec, container, formless, finder, fields, missing };
}
