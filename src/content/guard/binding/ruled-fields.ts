import { compileFormFields, type FieldValidator } from "../../../engine/form.ts";
import type { FieldError, FormField } from "../../../engine/types.ts";
import { memo } from "../../../model/memo.ts";
import type { FormSpec, Lists } from "../../../model/profile.ts";
import type { GuardProfile } from "../../../model/requests/guard.ts";
import { controlType } from "../../../page/controls.ts";
import type { Field } from "../../../page/field.ts";
import { isBlank, UNREADABLE } from "../../../page/values.ts";
import { frameApi } from "../../../platform/frame-api.ts";
import { t, translate } from "../../../platform/i18n.ts";
import { fillKey, starsIn } from "../../../rules/keys.ts";
import { partsInFrame } from "../parts.ts";
import { AllRows } from "./all-rows.ts";
import type { BoundField, CheckOptions, Values } from "./bound-field.ts";
import { counts, nameFromKey } from "./bound-field.ts";
import type { Located, Locator } from "./locator.ts";
import { canTidy } from "./tidy.ts";

const NO_OTHERS: Values = {};
const PLAIN_TYPE = /^(?:number|range|date|slider|spinbutton)$/;

export function compileInPage(profile: Partial<GuardProfile>, spec: FormSpec): FieldValidator {
  return compileFormFields(profile, spec, {
    translate,
    now: () => new Date(),
    parts: partsInFrame(),
    lists: profile.listsPart && frameApi<Lists>(profile.listsPart),
  });
}

function unreadableMessage({ controls }: Field): string {
  return t(controls.map(controlType).includes("number") ? "guard_badNumber" : "guard_badDate");
}

/** The keys that a field's rules read in its own row or outside any, and those that they read in every row. */
const reachOf = memo(({ key, reads, scans }: FormField) => {
  const isColumn = (other: string): boolean => starsIn(other) > starsIn(key);
  return { near: reads.filter((other) => !isColumn(other)), wide: [...new Set([...scans, ...reads.filter(isColumn)])] };
});

/** What the fields of one key have in common. */
interface Shared extends ReturnType<typeof reachOf> {
  validator: FieldValidator;
  locator: Locator;
  source: BoundField["source"];
  ruled: FormField;
  rowsAt: (moment: object) => (ruled: FormField) => (others: Values) => AllRows;
}

/** A class, since a save binds every row of a table, and closures for each would keep the collector busy. */
class RuledField implements BoundField {
  readonly key: string;
  readonly name: string;
  readonly source: BoundField["source"];
  readonly parts: Field[];
  readonly controls: Element[];
  readonly spec: BoundField["spec"];
  readonly mode: BoundField["mode"];
  readonly rules: BoundField["rules"];
  readonly standsAlone: boolean;
  readonly #shared: Shared;
  readonly #located: Located;
  readonly #own: Located[];

  constructor(shared: Shared, located: Located, own: Located[]) {
    const { ruled, near, wide } = shared;
    const { key, spec } = ruled;
    this.key = key;
    this.name = spec.combine ? fillKey(key, located.row) : located.name;
    this.source = shared.source;
    this.parts = own.map(({ field }) => field);
    this.controls = spec.combine ? this.parts.flatMap(({ controls }) => controls) : located.field.controls;
    this.spec = spec;
    this.mode = ruled.mode;
    this.rules = ruled.rules;
    this.standsAlone = near.length + wide.length + ruled.remotes.length === 0 && !located.field.component;
    this.#shared = shared;
    this.#located = located;
    this.#own = own;
  }

  get id(): string {
    return `${this.source} ${this.name} ${this.#located.place}`;
  }

  display(): string {
    return this.spec.display ?? (this.#located.field.name || this.spec.label || nameFromKey(this.name));
  }

  isActive(): boolean {
    const { parts, spec } = this;
    const isChecked = (part: Field): boolean => counts(part, spec.hidden);
    // An empty part that nobody can fill in would block for good.
    return parts.some(isChecked) && (!parts[1] || parts.every((part) => !isBlank(part.value) || isChecked(part)));
  }

  inputs(): Located[] {
    const { locator, near } = this.#shared;
    const located = this.#located;
    return near.length > 0 ? [...near.flatMap((other) => locator.seenFrom(located, other)), located] : [located];
  }

  columns(): Located[][] {
    const { locator, wide } = this.#shared;
    return wide.map((other) => locator.column(other));
  }

  check({ knownAnswer, quoteValues, moment }: CheckOptions, others?: Values): FieldError[] {
    const { validator, locator, ruled, wide, rowsAt } = this.#shared;
    const { namesakes, place } = this.#located;
    const read = this.inputs();
    // Each row has names of its own, and an object with a prototype would get a new shape for each.
    const data: Values = Object.create(null);
    for (const input of read) data[input.name] = input.read();
    if (others) Object.assign(data, others);
    const unreadable = this.#own.find((part) => data[part.name] === UNREADABLE);
    const rows = wide.length > 0 ? rowsAt(moment ?? locator)(ruled)(others ?? NO_OTHERS) : undefined;
    const fieldOf = (each: string): Field | undefined =>
      (read.findLast((input) => input.name === each) ?? rows?.byName.get(each))?.field;
    return validator.validateField(this.name, data, {
      knownAnswer,
      quoteValues,
      allRows: rows?.data,
      place: namesakes > 1 ? place : undefined,
      unreadable: unreadable && unreadableMessage(unreadable.field),
      label: (each) =>
        each === this.name ? this.display() : (fieldOf(each)?.name ?? locator.column(each)[0]?.field.columnName),
      wording: (each, value) => fieldOf(each)?.wordingOf(value),
      isPlain: (each) => fieldOf(each)?.controls.some((control) => PLAIN_TYPE.test(controlType(control))) ?? false,
      isFinal: (each) => ![fieldOf(each)].some((field) => field && canTidy(field)),
    });
  }
}

/** Joins a compiled form to the fields that a locator finds. A key that stands for none gives none. */
export function ruledFields(validator: FieldValidator, locator: Locator, source: BoundField["source"]): BoundField[] {
  const rowsAt = memo((_moment: object) =>
    memo((ruled: FormField) => memo((others: Values) => new AllRows(locator, reachOf(ruled).wide, others))),
  );
  const bound: BoundField[] = [];
  for (const ruled of validator.fields) {
    const shared = { validator, locator, source, ruled, rowsAt, ...reachOf(ruled) };
    const parts = ruled.spec.combine?.fields;
    for (const located of locator.all(parts?.[0] ?? ruled.key)) {
      const own = parts?.flatMap((part) => locator.seenFrom(located, part)) ?? [located];
      if (own.length >= (parts?.length ?? 1)) bound.push(new RuledField(shared, located, own));
    }
  }
  return bound;
}
