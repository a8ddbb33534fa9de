import fc from "fast-check";
import { parse } from "jsonc-parser";
import { expect, test } from "vitest";
import { pairUp } from "../../../src/meaning/successors.ts";
import { splitWords, withWords } from "../../../src/model/selector.ts";
import { withProfiles } from "../../../src/profiles/edit-text.ts";

const text = (name, label, rest) => ({ name, label, kind: "text", ...rest });
const paired = (before, now) =>
  Object.fromEntries([...pairUp(before, now)].map(([from, to]) => [before[from].name, now[to].name]));

test("a field is found again by its label, or by its name, wherever it has moved", () => {
  const before = [text("po", "PO number"), text("cost_centre", "Cost centre"), text("notes", "Notes")];
  const now = [text("notes", "Notes"), text("order[costCentre]", "Budget"), text("f1", "PO number")];
  expect(paired(before, now)).toEqual({ po: "f1", cost_centre: "order[costCentre]", notes: "notes" });
});

test.each([
  ["its label is a word that many have", [text("code", "Code")], [text("tax_no", "Tax number")]],
  [
    "its label went one way and its name another",
    [text("clear", "Continue")],
    [text("ctl00$txtclear"), text("f1", "Continue")],
  ],
  [
    "its caption stands over the constraints of another",
    [text("month", "Expiry", { limits: "options=13" }), text("year", undefined, { limits: "options=15" })],
    [text("f1", "Expiry", { limits: "options=15" })],
  ],
  ["label and name both say something else", [text("po", "PO number")], [text("po_box", "PO box")]],
  [
    "two candidates are close",
    [text("phone", "Phone")],
    [text("phone_home", "Home phone"), text("phone_work", "Work phone")],
  ],
  [
    "a newcomer has only its place",
    [text("a", "Name"), text("fax", "Fax"), text("z", "City")],
    [text("a", "Name"), text("vat", "VAT number"), text("z", "City")],
  ],
  ["its namesake is another kind of field", [text("terms", "Terms")], [text("accept", "Terms", { kind: "checkbox" })]],
  [
    "the one that is left was there before",
    [text("start", "Start date"), text("end", "End date")],
    [text("start", "Start date")],
  ],
])("nothing is proposed where %s", (_, before, now) => {
  expect(Object.entries(paired(before, now)).filter(([from, to]) => from !== to)).toEqual([]);
});

const word = fc.constantFrom("name", "city", "first", "billing", "date", "total", "code", "名前");
const words = (glue) => fc.array(word, { minLength: 1, maxLength: 3 }).map((each) => each.join(glue));
const part = fc.record({ name: words("_"), label: words(" "), kind: fc.constantFrom("text", "select", "checkbox") });
const parts = fc.uniqueArray(part, { selector: ({ name }) => name, maxLength: 12 });

test("no field succeeds two, and one that keeps its name succeeds itself", () => {
  fc.assert(
    fc.property(parts, parts, (before, now) => {
      const pairs = paired(before, now);
      expect(new Set(Object.values(pairs)).size).toBe(Object.keys(pairs).length);
      for (const { name } of before) if (now.some((each) => each.name === name)) expect(pairs[name]).toBe(name);
    }),
  );
});

test("any words survive being put into a selector", () => {
  fc.assert(
    fc.property(fc.array(fc.string({ unit: "binary" }), { minLength: 1 }), (all) => {
      expect(splitWords(withWords("button.primary", all))).toEqual({ css: "button.primary", words: all });
    }),
  );
});

test("a mended file keeps its comments and layout", () => {
  const file = (key) =>
    `{\r\n\t// Ours\r\n\t"profiles": [{ "forms": [{ "fields": { "${key}": "required", /* why */ "b": "email", } }] }]\r\n}`;
  expect(withProfiles(file("a"), parse(file("renamed")).profiles)).toBe(file("renamed"));
});

test("a file says exactly the profiles that were put into it", () => {
  const json = fc
    .array(fc.dictionary(word, fc.jsonValue({ maxDepth: 3 })))
    .map((each) => JSON.parse(JSON.stringify(each)));
  fc.assert(
    fc.property(json, json, fc.constantFrom(0, 2), (before, after, indent) => {
      expect(JSON.parse(withProfiles(JSON.stringify({ formproof: 1, profiles: before }, null, indent), after))).toEqual(
        { formproof: 1, profiles: after },
      );
    }),
  );
});
