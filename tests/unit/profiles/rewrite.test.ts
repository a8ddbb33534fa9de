import { expect, test } from "vitest";
import { adviceOn } from "../../../src/profiles/advice.ts";
import { removeField, renameField, renameList, replaceValue } from "../../../src/profiles/rewrite.ts";

const FORM = {
  fields: {
    start: { label: "Start date", rules: "date" },
    due: "required|before:start+30|after:today",
    fee: {
      rules: ['formula:{ start } > today() or {note} = "{start}"', "min:0"],
      messages: { formula: "From {={start} + 1} {start}.", min: "No." },
    },
    note: { rules: "required", when: { start: "required", fee: "required" } },
    other: " required | in:start ",
  },
};

test("a new key is followed into formulas, figures and days from a field, and not into texts", () => {
  expect(renameField(FORM, "start", "from").fields).toEqual({
    from: FORM.fields.start,
    due: "required|before:from+30|after:today",
    fee: {
      rules: ['formula:{from} > today() or {note} = "{start}"', "min:0"],
      messages: { formula: "From {={from} + 1} {start}.", min: "No." },
    },
    note: { rules: "required", when: { from: "required", fee: "required" } },
    other: FORM.fields.other,
  });
});

test("what names a field goes with it, and nothing else", () => {
  expect(removeField(FORM, "start").fields).toEqual({
    due: "required|after:today",
    fee: { rules: "min:0", messages: { min: "No." } },
    note: { rules: "required", when: { fee: "required" } },
    other: FORM.fields.other,
  });
});

test("an option is replaced in a formula", () => {
  const form = { fields: { vat: 'required_when:{kind} = "Firm"' } };
  expect(replaceValue(form, "vat", "Firm", "17").fields.vat).toBe('required_when:{kind} = "17"');
});

test("a list's new name is followed", () => {
  const profile = {
    lists: { a: [] },
    customRules: { mine: { rules: "not_in_list:a" } },
    forms: [{ fields: { f: "in_list:a,a" } }],
  };
  expect(renameList(profile, "a", "b")).toEqual({
    lists: { b: [] },
    customRules: { mine: { rules: "not_in_list:b" } },
    forms: [{ fields: { f: "in_list:b,a" } }],
  });
});

test.each([
  ["l-*-sku", "required|different:l-*-sku", "profiles_adviceItself", "required|unique"],
  ["due", "before:Start date+30", "profiles_adviceLabel", "before:start+30"],
  ["due", "formula:{due} > {start date}", "profiles_adviceLabel", "formula:{due} > {start}"],
  ["po", "format:PO-123456", "profiles_adviceTemplate", "format:PO-######"],
  ["po", "unique", "profiles_adviceUnique", undefined],
  ["gross", "numeric:de|formula:{gross} > {net}", "profiles_adviceFormat", undefined],
])("%s with %s gets advice", (key, rules, text, mended) => {
  const advice = adviceOn({ fields: { start: FORM.fields.start, [key]: rules } }, key);
  expect(advice.map((each) => [each.text, each.mended?.().fields[key]])).toEqual([[text, mended]]);
});

test("sound rules get none", () => {
  const fields = {
    ...FORM.fields,
    "l-*-sku": "unique|different:sku|format:N/A",
    gross: 'numeric:de|formula:{kind} = "a" or empty({x})',
  };
  expect(Object.keys(fields).flatMap((key) => adviceOn({ fields }, key))).toEqual([]);
});

test("a key that ends like a number of days is followed whole", () => {
  expect(renameField({ fields: { due: "after:day-1" } }, "day-1", "start").fields.due).toBe("after:start");
});
