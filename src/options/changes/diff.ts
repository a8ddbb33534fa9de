import { type Profile, toFieldSpec } from "../../model/profile.ts";

import { endsInRules, type KeyPath } from "./key-path.ts";

/** `before` is missing for what was added, and `after` for what was removed. */
export interface Change {
  path: KeyPath;
  before?: unknown;
  after?: unknown;
}

function isContainer(value: unknown): value is Record<string | number, unknown> {
  return typeof value === "object" && value !== null;
}

function own(container: Record<string | number, unknown>, key: string | number): unknown {
  return Object.hasOwn(container, key) ? container[key] : undefined;
}

function diff(before: unknown, after: unknown, path: KeyPath): Change[] {
  if (JSON.stringify(before) === JSON.stringify(after)) return [];
  const isForms = path.length === 1 && path[0] === "forms";
  // Lists and rules read best as a whole.
  const isWhole = (value: unknown): boolean => Array.isArray(value) !== isForms || endsInRules(path);
  if (!isContainer(before) || !isContainer(after) || isWhole(before) || isWhole(after)) {
    return [{ path, before, after }];
  }
  const keys = [...new Set([...Object.keys(before), ...Object.keys(after)])];
  return keys.flatMap((key) => diff(own(before, key), own(after, key), [...path, isForms ? Number(key) : key]));
}

/** Spells out the defaults and short forms that would otherwise look like changes. */
function spelledOut(profile: Profile): unknown {
  const forms = profile.forms.map((form) => ({
    ...form,
    fields: Object.fromEntries(Object.entries(form.fields).map(([key, entry]) => [key, toFieldSpec(entry)])),
  }));
  return { mode: "block", override: true, messages: {}, customRules: {}, remotes: {}, ...profile, forms };
}

export function changesBetween(before: Profile, after: Profile): Change[] {
  return diff(spelledOut(before), spelledOut(after), []);
}
