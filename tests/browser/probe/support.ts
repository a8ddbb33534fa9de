import { expect } from "../../support/fixtures.ts";

export async function probe(extension, tab) {
  const result = await extension.send("probeTab", { tabId: await extension.tabIdOf(tab) });
  expect(result.skipped).toEqual([]);
  return result;
}

export const checksIn = ({ findings }) => [...new Set(findings.map(({ check }) => check))].sort();

/** `{ field name: { value: observed } }` */
export const gridOf = ({ grid }) =>
  Object.fromEntries(
    grid.fields.map(({ name, trials }) => [
      name,
      Object.fromEntries(trials.map(({ value, observed }) => [value, observed])),
    ]),
  );
