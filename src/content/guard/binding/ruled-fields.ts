import { compileForm } from "../../../engine/form.ts";
import type { FieldError, FormField, FormValidator } from "../../../engine/types.ts";
import type { FormSpec, Profile } from "../../../model/profile.ts";
import { controlType } from "../../../page/controls.ts";
import type { Field } from "../../../page/field.ts";
import { isBlank, UNREADABLE } from "../../../page/values.ts";
import { frameApi } from "../../../platform/frame-api.ts";
import { t, translate } from "../../../platform/i18n.ts";
import type { PhonePlans } from "../../../rules/dialect.ts";
import { fillKey } from "../../../rules/keys.ts";
import type { BoundField, CheckOptions, Values } from "./bound-field.ts";
import { counts, nameFromKey } from "./bound-field.ts";
import type { Located, Locator } from "./locator.ts";

const PLAIN_TYPE = /^(?:number|range|date|slider|spinbutton)$/;

export function compileInPage(profile: Partial<Profile>, spec: FormSpec): FormValidator {
  return compileForm(profile, spec, { translate, now: () => new Date(), phones: frameApi<PhonePlans>("phones") });
}

function unreadableMessage({ controls }: Field): string {
  return t(controls.map(controlType).includes("number") ? "guard_badNumber" : "guard_badDate");
}

/** Joins a compiled form to the fields that a locator finds. A key that stands for none gives none. */
export function ruledFields(validator: FormValidator, locator: Locator, source: BoundField["source"]): BoundField[] {
  function bindOne({ key, spec, mode, rules, reads }: FormField, located: Located): BoundField[] {
    const own = spec.combine?.fields.flatMap((part) => locator.seenFrom(located, part)) ?? [located];
    if (own.length < (spec.combine?.fields.length ?? 1)) return [];
    const name = spec.combine ? fillKey(key, located.row) : located.name;
    const parts = own.map(({ field }) => field);
    const display = (): string => spec.display ?? (located.field.name || spec.label || nameFromKey(name));
    const inputs = (): Located[] => [...reads.flatMap((other) => locator.seenFrom(located, other)), located];
    const isChecked = (part: Field): boolean => counts(part, spec.hidden);

    function check(options: CheckOptions, others?: Values): FieldError[] {
      const byName = new Map(inputs().map((input) => [input.name, input]));
      const data = { ...Object.fromEntries([...byName].map(([each, input]) => [each, input.read()])), ...others };
      const unreadable = own.find((part) => data[part.name] === UNREADABLE);
      return validator.validateField(name, data, {
        ...options,
        unreadable: unreadable && unreadableMessage(unreadable.field),
        label: (each) => (each === name ? display() : byName.get(each)?.field.name),
        wording: (each, value) => byName.get(each)?.field.wordingOf(value),
        isPlain: (each) =>
          byName.get(each)?.field.controls.some((control) => PLAIN_TYPE.test(controlType(control))) ?? false,
      });
    }

    return [
      {
        key,
        name,
        id: `${source} ${name} ${located.place}`,
        source,
        parts,
        controls: parts.flatMap(({ controls }) => controls),
        spec,
        mode,
        rules,
        display,
        // An empty part that nobody can fill in would block for good.
        isActive: () =>
          parts.some(isChecked) && (!parts[1] || parts.every((part) => !isBlank(part.value) || isChecked(part))),
        inputs,
        check,
      },
    ];
  }

  return validator.fields.flatMap((ruled) =>
    locator.all(ruled.spec.combine?.fields[0] ?? ruled.key).flatMap((located) => bindOne(ruled, located)),
  );
}
