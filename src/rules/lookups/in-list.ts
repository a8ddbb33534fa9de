import type { List } from "../../model/profile.ts";
import type { Scope } from "../dialect.ts";
import { textOfItems } from "../values/text.ts";
import { Entries } from "./entries.ts";

const NONE = new Entries();

/** The list's values, by what the other fields must hold. */
function group(list: List, others: number): Map<string, Entries> {
  const groups = new Map<string, Entries>();
  for (const entry of list) {
    const isRow = typeof entry !== "string";
    const id = isRow && others > 0 ? JSON.stringify(entry.slice(1, others + 1)) : "";
    const entries = groups.get(id) ?? new Entries();
    groups.set(id, entries.add(isRow ? (entry[0] ?? "") : entry));
  }
  return groups;
}

export function inList(list: List, keys: readonly string[]): (scope: Scope) => Entries {
  let groups: Map<string, Entries> | undefined;
  return (scope) => {
    groups ??= group(list, keys.length);
    return groups.get(keys.length > 0 ? JSON.stringify(keys.map((key) => textOfItems(scope.get(key)))) : "") ?? NONE;
  };
}
