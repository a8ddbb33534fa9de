import fc from "fast-check";
import { expect, test } from "vitest";
import { compile } from "../../../src/engine/complete.ts";
import { listFrom } from "../../../src/options/editor/lists/entries.ts";
import { propose } from "../../../src/records/learn/propose.ts";
import { readListTable } from "../../../src/records/list.ts";
import { openGrid } from "../../../src/records/open.ts";
import { asText } from "../../../src/rules/syntax.ts";

const column = (make, count = 400) => Array.from({ length: count }, (_, n) => String(make(n)));
const scattered = (n, size) => (n * 7919) % size;
const two = (number) => String(number).padStart(2, "0");
const proposed = (values, header = "value") => propose(header, values).map(({ rule }) => asText(rule));
const NAMES = ["Ann Lee", "Bo", "Cléo Martin", "Dev Patel", "Eun-ji Kim", "Finn O'Brien", "Gus"];

test.each([
  ["order numbers", (n) => `PO-${100_000 + n}`, "required|format:PO-######|unique"],
  [
    "codes of two kinds",
    (n) => (n % 2 ? `INV/${1000 + (n % 50)}` : `CN${10 + (n % 80)}`),
    "required|format:CN##,INV/####",
  ],
  [
    "codes with any letters",
    (n) => `${String.fromCharCode(65 + (n % 26), 65 + (n % 23))}-${100 + (n % 3)}`,
    "required|format:@@-###|unique",
  ],
  ["postcodes", (n) => String(1000 + scattered(n % 90, 90_000)).padStart(5, "0"), "required|format:#####"],
  ["addresses", (n) => `user${n}@example.com`, "required|email|unique"],
  ["a running number", (n) => n + 1, "required|integer|unique"],
  ["quantities", (n) => 1 + scattered(n, 9), "required|integer|between:1,10"],
  ["prices", (n) => (scattered(n, 45_000) / 100).toFixed(2), "required|numeric|between:0,500|max_decimals:2"],
  [
    "German amounts",
    (n) => (scattered(n, 450_000) / 100).toLocaleString("de", { minimumFractionDigits: 2 }),
    "required|numeric:de|between:0,5000|max_decimals:2",
  ],
  ["dates", (n) => `2026-${two(1 + (n % 12))}-${two(1 + (n % 28))}`, "required|date"],
  ["American dates", (n) => `${1 + (n % 12)}/${1 + (n % 28)}/2026`, "required|date:M/D/YYYY"],
  ["hours", (n) => (n % 2 ? `${n % 9}:30` : `${n % 7}h15`), "required|duration"],
  ["states, with a slip", (n) => (n === 7 ? "Opne" : ["open", "paid", "void"][n % 3]), "required|in:open,paid,void"],
  ["states that are often left out", (n) => ["yes", "no", ""][n % 3], "in:no,yes"],
  ["names", (n) => `${NAMES[n % 7]}${"abcdefghijk"[n % 11]}`, "required"],
  ["short notes", (n) => `call ${100 + n} back`, "required"],
  ["notes", (n) => (n % 3 ? "" : `Call about lot ${"x".repeat(n % 40)}`), ""],
])("%s", (_, make, rules) => {
  expect(proposed(column(make)).join("|")).toBe(rules);
});

test("the evidence counts what passes, and finds the rest", () => {
  const values = column((n) => (n === 3 ? "" : n % 100 === 9 ? "PO-1" : `PO-${100_000 + n}`));
  expect(propose("po", values).slice(0, 2)).toMatchObject([
    { rule: { name: "required" }, tried: 400, passes: 399, exceptions: [3] },
    { rule: { name: "format" }, tried: 399, passes: 395, exceptions: [9, 109, 209, 309] },
  ]);
});

test("a number far from the others is an exception, and does not widen the range", () => {
  const values = column((n) => (n === 5 ? 90_000 : n === 6 ? -3 : 1 + scattered(n, 40)));
  expect(propose("qty", values).at(-1)).toMatchObject({ rule: { args: ["1", "50"] }, exceptions: [5, 6] });
});

test("a reading that the values do not settle is said to have a rival", () => {
  const rivalOf = (make) => propose("value", column(make))[1].rival?.args[0];
  expect(rivalOf((n) => `${two(1 + (n % 12))}/${two(1 + (n % 11))}/2026`)).toBe("MM/DD/YYYY");
  expect(rivalOf((n) => `${two(1 + (n % 28))}/${two(1 + (n % 11))}/2026`)).toBeUndefined();
  expect(rivalOf((n) => `${1 + (n % 9)}.${100 + n}`)).toBe("de");
});

test("nothing of a password or a card number gets into a rule", () => {
  expect(
    proposed(
      column((n) => ["Tulip2026", "Daisy2025"][n % 2]),
      "Password",
    ),
  ).toEqual(["required"]);
  expect(proposed(column((n) => ["4242424242424242", "4000056655665556"][n % 2]))).toEqual(["required"]);
});

test("whatever is proposed compiles, and passes as many as its evidence says", () => {
  const pool = fc.array(fc.string({ unit: fc.constantFrom(..."01A#,|\\ .-:/é\n"), maxLength: 5 }), {
    minLength: 1,
    maxLength: 4,
  });
  fc.assert(
    fc.property(pool, (texts) => {
      const values = column((n) => texts[n % texts.length], 24);
      const proposals = propose("value", values).filter(({ rule }) => rule.name !== "unique");
      const form = compile({ value: proposals.map(({ rule }) => ({ rule: rule.name, args: rule.args })) });
      const failed = values.flatMap((value) => form.validate({ value }).errors.value ?? []);
      for (const { rule, tried, passes } of proposals)
        expect(failed.filter((error) => error.rule === rule.name)).toHaveLength(tried - passes);
    }),
    { numRuns: 60 },
  );
});

test("a list has each entry once, and none without a value", () => {
  const rows = [["0100", "Sales"], ["", "IT"], ["0100", "Sales"], ["0100"], ["0200", "IT"]];
  expect(listFrom(rows, [0])).toEqual(["0100", "0200"]);
  expect(listFrom(rows, [1, 0])).toEqual([
    ["Sales", "0100"],
    ["IT", ""],
    ["IT", "0200"],
  ]);
});

test("a list's entries are made what a person would type", async () => {
  const cells = ["Ko\u0308ln", "\u200b0200\u00a0", '="0100"', "Bad\u00a0Ems", "می\u200cرود"];
  const { rows } = await readListTable({ lines: [[{ cells, line: 1 }]] });
  expect(rows).toEqual([["Köln", "0200", "0100", "Bad Ems", "می\u200cرود"]]);
});

test.each([
  ["town\nKiel\nHalle, Saale\nBonn\n"],
  ['sep=;\r\ntown\r\nKiel\r\n"Halle, Saale"\r\nBonn'],
  ['town,\nKiel,\n"Halle, Saale",\nBonn,\n'],
  ["```\ntown\nKiel\nHalle, Saale\nBonn\n```\n"],
])("%j is one column", async (text) => {
  const { rows, width } = await readListTable(await openGrid({ name: "towns.csv", bytes: [Buffer.from(text)] }, {}));
  expect([width, ...listFrom(rows, [0])]).toEqual([1, "town", "Kiel", "Halle, Saale", "Bonn"]);
});
