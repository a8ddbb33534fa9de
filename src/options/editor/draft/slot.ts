import { type FieldEntry, type FieldSpec, toFieldSpec } from "../../../model/profile.ts";
import type { KeyPath } from "../../changes/key-path.ts";

/**
 * One place in the profile being edited. The editor has no model of its own: a control writes only to its slot, so
 * whatever nobody touches is saved exactly as it was read.
 */
export interface Slot<Value> {
  value: Value;
  path: KeyPath;
  readOnly: boolean;
  /** `undefined` takes the key out. */
  set: (value: Value) => void;
}

function withKey<Parent extends object>(parent: Parent, key: keyof Parent, value: unknown): Parent {
  if (Array.isArray(parent)) return parent.with(key as number, value) as Parent;
  const changed = { ...parent, [key]: value };
  if (value === undefined) delete changed[key];
  return changed;
}

export function at<Parent extends object, Key extends keyof Parent & (string | number)>(
  parent: Slot<Parent>,
  key: Key,
): Slot<Parent[Key]> {
  return {
    value: parent.value[key],
    path: [...parent.path, key],
    readOnly: parent.readOnly,
    set: (value) => parent.set(withKey(parent.value, key, value)),
  };
}

/** For an optional key: reads as `fallback` while it is absent, and is taken out when set to that. */
export function orElse<Value>(slot: Slot<Value | undefined>, fallback: NoInfer<Value>): Slot<Value> {
  const isFallback = (value: Value): boolean => JSON.stringify(value) === JSON.stringify(fallback);
  return { ...slot, value: slot.value ?? fallback, set: (value) => slot.set(isFallback(value) ? undefined : value) };
}

/** A field that is written as its rules alone stays so for as long as it has nothing else. */
export function asFieldSpec(slot: Slot<FieldEntry>): Slot<FieldSpec> {
  const value = toFieldSpec(slot.value);
  function set(spec: FieldSpec): void {
    const { rules, ...rest } = spec;
    const canBeShort = Object.keys(rest).length === 0 && (typeof rules === "string" || Array.isArray(rules));
    slot.set(canBeShort && value !== slot.value ? (rules as FieldEntry) : spec);
  }
  return { ...slot, value, set };
}

export function entriesOf<Value>(slot: Slot<Record<string, Value>>): [string, Slot<Value>][] {
  return Object.keys(slot.value).map((key) => [key, at(slot, key)]);
}
