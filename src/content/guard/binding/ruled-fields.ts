import { controlType, isDisabled } from "../../../dom/fields/controls.ts";
import { isReachable } from "../../../dom/fields/face.ts";
import { type Field, type FieldValue, isBlank, readValue } from "../../../dom/fields/value.ts";
import { compileForm } from "../../../engine/form.ts";
import type { FieldError, FormField, FormValidator } from "../../../engine/types.ts";
import type { FormSpec, Profile } from "../../../model/profile.ts";
import { frameApi } from "../../../platform/frame-api.ts";
import { translate } from "../../../platform/i18n.ts";
import type { PhonePlans } from "../../../rules/dialect.ts";
import { fillKey } from "../../../rules/keys.ts";
import type { BoundField, CheckOptions } from "./bound-field.ts";
import type { Located, Locator } from "./locator.ts";

const PLAIN_TYPE = /^(?:number|range|date|slider|spinbutton)$/;

export function compileInPage(profile: Partial<Profile>, spec: FormSpec): FormValidator {
  return compileForm(profile, spec, { translate, now: () => new Date(), phones: frameApi<PhonePlans>("phones") });
}

/** Joins a compiled form to the controls of one container. */
export class RuledFields {
  readonly fields: BoundField[] = [];
  /** Keys that stand for no control. */
  readonly missing: string[] = [];
  readonly #validator: FormValidator;
  readonly #locator: Locator;
  readonly #byKey: Map<string, FormField>;

  constructor(validator: FormValidator, locator: Locator, source: BoundField["source"]) {
    this.#validator = validator;
    this.#locator = locator;
    this.#byKey = new Map(validator.fields.map((field) => [field.key, field]));
    for (const ruled of validator.fields) {
      const leads = locator.all(ruled.spec.combine?.fields[0] ?? ruled.key);
      const bound = leads.flatMap((located) => this.#bind(ruled, located, source) ?? []);
      if (bound.length === 0) this.missing.push(ruled.key);
      for (const field of bound) this.fields.push(field);
    }
  }

  #labelOf(field: Field): string | undefined {
    return this.#locator.finder.labels.displayName(field);
  }

  #bind(ruled: FormField, located: Located, source: BoundField["source"]): BoundField | undefined {
    const { key, spec, mode, rules } = ruled;
    const parts = spec.combine?.fields.flatMap((part) => this.#locator.seenFrom(located, part)) ?? [located];
    if (parts.length < (spec.combine?.fields.length ?? 1)) return undefined;
    const name = spec.combine ? fillKey(key, located.row) : located.name;
    const controls = parts.flatMap((part) => part.controls);
    const display = (): string => spec.display ?? this.#labelOf({ controls }) ?? spec.label ?? name;
    const checkable = (part: Field): boolean =>
      part.controls.some((control) => (spec.hidden ? !isDisabled(control) : isReachable(control)));
    return {
      name,
      id: `${source} ${name} ${located.place}`,
      source,
      controls,
      combined: spec.combine !== undefined,
      mode,
      rules,
      display,
      // An empty part that nobody can fill in would block for good.
      isActive: () => parts.some(checkable) && parts.every((part) => !isBlank(readValue(part)) || checkable(part)),
      values: () => parts.map(readValue),
      check: (options, value) => this.#check(ruled, located, { name, display }, options, value),
    };
  }

  /** The keys that a field reads, with the parts of any combined field among them. */
  #reads({ reads }: FormField): string[] {
    return reads.flatMap((key) => this.#byKey.get(key)?.spec.combine?.fields ?? key);
  }

  #check(
    ruled: FormField,
    located: Located,
    { name, display }: Pick<BoundField, "name" | "display">,
    options: CheckOptions,
    value: FieldValue | undefined,
  ): FieldError[] {
    const others = this.#reads(ruled).flatMap((key) => this.#locator.seenFrom(located, key));
    const inputs = new Map([...others, located].map((input) => [input.name, input]));
    const data = Object.fromEntries([...inputs].map(([key, input]) => [key, readValue(input)]));
    return this.#validator.validateField(name, value === undefined ? data : { ...data, [name]: value }, {
      ...options,
      label: (key) => {
        const input = inputs.get(key);
        return key === name ? display() : input && this.#labelOf(input);
      },
      isPlain: (key) => inputs.get(key)?.controls.some((control) => PLAIN_TYPE.test(controlType(control))) ?? false,
    });
  }
}
