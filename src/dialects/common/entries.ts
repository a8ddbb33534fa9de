import { syntaxError } from "./args.ts";
import { isRecord } from "./values.ts";

/** validate.js and Regulate list their fields as `[{name, …}]`. An object by key is taken too. */
export function namedEntries(rules: object): [key: string, rules: unknown][] {
  if (!Array.isArray(rules)) return Object.entries(rules);
  return rules.flatMap((entry) => {
    const names = isRecord(entry) ? [entry.names ?? entry.name].flat() : [undefined];
    return names.map((name): [string, unknown] => {
      if (typeof name !== "string" || name === "") throw syntaxError(entry);
      return [name, entry];
    });
  });
}
