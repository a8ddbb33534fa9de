/** The keys that lead to a place in a profile. */
export type KeyPath = readonly (string | number)[];

/** Under these keys of the file stand names that the user chose. */
const NAMED_BY_USER = new Set(["fields", "messages", "help", "customRules", "remotes", "lists", "when"]);

/** Whether a path ends in such a name, which may well be spelled like one of the file's own keys. */
export function endsInName(path: KeyPath): boolean {
  const isBelowOne = NAMED_BY_USER.has(String(path.at(-2))) && typeof path.at(-1) === "string";
  return isBelowOne && !endsInName(path.slice(0, -1));
}

export function endsInRules(path: KeyPath): boolean {
  return endsInName(path) ? path.at(-2) === "when" : path.at(-1) === "rules";
}

export function isWithin(path: KeyPath, outer: KeyPath): boolean {
  return outer.every((key, index) => path[index] === key);
}
