import { own } from "../../model/own.ts";
import { type FormSpec, type List, type Profile, toFieldSpec } from "../../model/profile.ts";
import { endsInRules, type KeyPath } from "./key-path.ts";

/** `before` is missing for what was added, and `after` for what was removed. */
export interface Change {
  /** Its place in the later profile, or for a form that was removed in the earlier one. */
  path: KeyPath;
  /** Its place in the earlier profile, where its form has moved. */
  pathBefore?: KeyPath;
  before?: unknown;
  after?: unknown;
}

function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

/** A list may be long, so only the entries that go and come are given. */
function listChanges(before: List, after: List, path: KeyPath): Change[] {
  const lacking = (list: List, other: List): List => {
    const kept = new Set(other.map((entry) => JSON.stringify(entry)));
    return list.filter((entry) => !kept.has(JSON.stringify(entry)));
  };
  const [removed, added] = [lacking(before, after), lacking(after, before)];
  return [
    ...(removed.length > 0 ? [{ path, before: removed }] : []),
    ...(added.length > 0 ? [{ path, after: added }] : []),
  ];
}

function diff(before: unknown, after: unknown, path: KeyPath): Change[] {
  if (JSON.stringify(before) === JSON.stringify(after)) return [];
  if (path[0] === "lists" && Array.isArray(before) && Array.isArray(after)) return listChanges(before, after, path);
  // What a form is known by changes with its fields and buttons, which are listed.
  if (path.length === 3 && path[2] === "traits" && before && after) return [];
  // Arrays and rules read best as a whole.
  if (!isRecord(before) || !isRecord(after) || endsInRules(path)) return [{ path, before, after }];
  const keys = [...new Set([...Object.keys(before), ...Object.keys(after)])];
  return keys.flatMap((key) => diff(own(before, key), own(after, key), [...path, key]));
}

/** Above zero for two versions of one form. */
function likeness(one: FormSpec, other: FormSpec): number {
  const keys = Object.keys(one.fields);
  const shared = keys.filter((key) => Object.hasOwn(other.fields, key)).length;
  const isSame = (key: "name" | "selector"): number => Number(one[key] !== undefined && one[key] === other[key]);
  const isEqual = Number(JSON.stringify(one) === JSON.stringify(other));
  return (
    isEqual + isSame("name") + isSame("selector") + shared / Math.max(keys.length, Object.keys(other.fields).length, 1)
  );
}

/** For each later form, the place of its earlier version. */
function pairForms(before: FormSpec[], after: FormSpec[]): Map<number, number> {
  const pairs = after.flatMap((later, to) =>
    before.map((earlier, from) => ({ from, to, score: likeness(earlier, later) })),
  );
  const origins = new Map<number, number>();
  const taken = new Set<number>();
  // A form that is like no other, and stands where another stood, was rewritten in place.
  const fitting = pairs.filter(({ from, to, score }) => score > 0 || (from === to && before.length === after.length));
  for (const { from, to } of fitting.sort(
    (a, b) => b.score - a.score || Math.abs(a.from - a.to) - Math.abs(b.from - b.to),
  )) {
    if (origins.has(to) || taken.has(from)) continue;
    origins.set(to, from);
    taken.add(from);
  }
  return origins;
}

function formChanges(before: FormSpec[], after: FormSpec[]): Change[] {
  if (JSON.stringify(before) === JSON.stringify(after)) return [];
  const origins = pairForms(before, after);
  const kept = new Set(origins.values());
  const removed = before.flatMap((form, from) => (kept.has(from) ? [] : { path: ["forms", from], before: form }));
  const others = after.flatMap((form, to) => {
    const from = origins.get(to) ?? -1;
    const changes = diff(before[from], form, ["forms", to]);
    return from === to || from < 0
      ? changes
      : changes.map((change) => ({ ...change, pathBefore: change.path.with(1, from) }));
  });
  return [...removed, ...others];
}

/** Spells out the defaults and short forms that would otherwise look like changes. */
function spelledOut(profile: Profile): Profile {
  const forms = profile.forms.map((form) => ({
    ...form,
    fields: Object.fromEntries(Object.entries(form.fields).map(([key, entry]) => [key, toFieldSpec(entry)])),
  }));
  return { mode: "block", override: true, messages: {}, customRules: {}, remotes: {}, lists: {}, ...profile, forms };
}

export function changesBetween(before: Profile, after: Profile): Change[] {
  const [{ forms: formsBefore, ...restBefore }, { forms, ...rest }] = [spelledOut(before), spelledOut(after)];
  return [...diff(restBefore, rest, []), ...formChanges(formsBefore, forms)];
}
