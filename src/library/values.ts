import type { Data } from "../rules/dialect.ts";

/**
 * Turns a `URLSearchParams` or `FormData` into the values that the extension reads from the page. A name that is
 * repeated, or that ends in `[]`, gives a list.
 */
export function formValues(entries: Iterable<readonly [name: string, value: unknown]>): Data {
  const lists = new Map<string, unknown[]>();
  for (const [name, value] of entries) {
    const list = lists.get(name) ?? [];
    // Browsers send each line break as CR LF, while the page holds it as LF.
    list.push(typeof value === "string" ? value.replaceAll("\r\n", "\n") : value);
    lists.set(name, list);
  }
  return Object.fromEntries(
    [...lists].map(([name, list]) => [name, list.length > 1 || name.endsWith("[]") ? list : list[0]]),
  );
}
