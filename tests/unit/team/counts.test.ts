import { parse } from "csv-parse/sync";
import fc from "fast-check";
import { expect, test } from "vitest";
import { dayCounts, withEvents } from "../../../src/counts/ledger.ts";
import { countsCsv, readCounts } from "../../../src/counts/table.ts";
import { merged } from "../../../src/counts/totals.ts";
import { compileForm } from "../../../src/engine/complete.ts";
import { modeOfRule, withRuleMode } from "../../../src/profiles/rule-mode.ts";

const EMPTY = { source: "browser-a", rules: [] };
const event = (field, outcome = "blocked") => ({ profile: "P", form: "F", field, rule: "required", outcome });
const day = (number) => new Date(2026, 0, number, 23, 30);

test("counts are kept by the local day, for ninety days", () => {
  const stored = [1, 1, 2].reduce(
    (counts, number) => withEvents(counts, [event("a"), event("a", "warned")], day(number)),
    EMPTY,
  );
  const kept = (number) => dayCounts(stored, day(number)).map((each) => [each.day, each.blocked, each.warned]);
  expect(kept(90)).toEqual([
    ["2026-01-01", 2, 2],
    ["2026-01-02", 1, 1],
  ]);
  expect(kept(91)).toEqual([["2026-01-02", 1, 1]]);
  expect(withEvents(stored, [], day(92)).rules).toEqual([]);
});

test("past their size the oldest days go first, and one day alone is bounded too", () => {
  const many = (count, name) => Array.from({ length: count }, (_, index) => event(`${name}${index}`));
  const stored = withEvents(withEvents(EMPTY, many(2000, "old"), day(1)), many(2000, "new"), day(2));
  expect(stored.rules.map(({ field }) => field)).toEqual(many(2000, "new").map(({ field }) => field));
  expect(JSON.stringify(withEvents(EMPTY, many(9000, "f"), day(1))).length).toBeLessThan(257 * 1024);
});

const name = fc.string({ minLength: 1, unit: fc.constantFrom(...'=+-@,;" a名') });
const figure = fc.nat(5000);
const count = fc.record(
  {
    source: name,
    day: fc.constantFrom("2026-03-05"),
    profile: name,
    form: name,
    field: name,
    rule: name,
    blocked: figure,
    corrected: figure,
    savedAnyway: figure,
    warned: figure,
  },
  { noNullPrototype: true },
);

test("an export has no formula, reads back the same, and adds nothing when it is merged twice", () => {
  fc.assert(
    fc.property(fc.array(count), (counts) => {
      const rows = parse(countsCsv(counts), { bom: true });
      expect(rows.flat().filter((cell) => /^\s*[=+@-]/.test(cell))).toEqual([]);
      expect(readCounts(rows)).toEqual(counts);
      expect(merged([...counts, ...readCounts(rows)])).toEqual(merged(counts));
    }),
  );
});

test.each([
  ["day", "05/03/2026", "counts_badDay"],
  ["day", "2026-02-30", "counts_badDay"],
  ["warned", "-1", "counts_badFigure"],
  ["warned", "", "counts_badFigure"],
])("a %s of %j is refused with its row", (column, cell, problem) => {
  const [header, row] = parse(countsCsv(dayCounts(withEvents(EMPTY, [event("a")], day(1)), day(1))), { bom: true });
  expect(readCounts([header, row, row.with(header.indexOf(column), cell)])).toMatchObject({
    problem,
    params: { row: 3 },
  });
});

test("a rule that only warns hides none that blocks, be that a remote check", async () => {
  const form = { fields: { code: { rules: "digits_only|max_length:4|remote:free", warn: ["digits_only"] } } };
  const validator = compileForm({ remotes: { free: { url: "/{value}" } } }, form, {
    remote: ({ value }) => ({ valid: value !== "used" }),
  });
  const verdict = async (code) => {
    const { blocked, errors } = await validator.validateAsync({ code });
    return [blocked, errors.code?.map(({ rule }) => rule)];
  };
  expect(await Promise.all(["12", "ab", "abcde", "used"].map(verdict))).toEqual([
    [false, undefined],
    [false, ["digits_only"]],
    [true, ["max_length"]],
    [true, ["remote"]],
  ]);
});

test("switching one rule's mode leaves every other rule's as it was", () => {
  const RULES = ["required", "email", "max_length"];
  const mode = fc.constantFrom("block", "warn");
  const spec = fc.record(
    { rules: fc.constant("required|email|max_length:9"), mode, warn: fc.subarray(RULES) },
    { requiredKeys: ["rules"] },
  );
  const profile = fc.record({ mode, forms: fc.tuple(fc.record({ fields: fc.record({ a: spec, b: spec }) })) });
  const places = ["a", "b"].flatMap((key) => RULES.map((rule) => ({ form: 0, key, rule })));
  fc.assert(
    fc.property(profile, fc.constantFrom(...places), mode, (before, place, wanted) => {
      const after = withRuleMode(before, place, wanted);
      expect(places.map((each) => modeOfRule(after, each))).toEqual(
        places.map((each) => (each === place ? wanted : modeOfRule(before, each))),
      );
    }),
  );
});
