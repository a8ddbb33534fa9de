import fc from "fast-check";
import { expect, test } from "vitest";
import { readMarkup } from "../../../src/dialects/markup.ts";
import { hasMarkupRules, MARKUP_ATTRIBUTES } from "../../../src/dialects/markup-attributes.ts";
import { compileForm } from "../../../src/library/index.ts";

test("valform", () => {
  const attributes = {
    "data-val-rules": "required|matches[pin]|mine[1]",
    "data-val-display": "Again",
    "data-val-allow-empty": "false",
  };
  expect(readMarkup(attributes)).toMatchObject({
    dialect: "valform",
    field: { rules: { rules: "required|matches[pin]", allowEmpty: true }, display: "Again" },
    reads: ["pin"],
    unknown: ["mine[1]"],
    problems: [],
  });
});

test("iodine", () => {
  const declared = readMarkup({
    "data-rules": '["required", "integer", {"rule": "mine"}]',
    "data-server-errors": '["Taken."]',
  });
  expect(declared).toMatchObject({
    field: { rules: ["required"] },
    serverErrors: ["Taken."],
    unknown: ['{"rule":"mine"}'],
  });
  expect(declared.problems.map(({ code }) => code)).toEqual(["ruleError_untypable"]);
});

test("Riot's native attributes add rules, and type=number is judged by value", () => {
  const { field, alias } = readMarkup({
    ref: "age",
    "ref-label": "Age",
    validate: "integer",
    required: "",
    type: "number",
    min: "18",
    pattern: "/^[^4]+$/",
  });
  const form = compileForm({}, { dialect: "validatorjs", fields: { age: field } });
  expect([alias, field.display]).toEqual(["age", "Age"]);
  expect(["30", "17", "40", ""].map((age) => form.validate({ age }).errors.age?.[0].rule)).toEqual([
    undefined,
    "min",
    "regex",
    "required",
  ]);
});

test.each([
  ['{"required": "Needed."}', { required: "Needed." }],
  ["required:Needed: now.", { required: "Needed: now." }],
  ["Format: 123", { regex: "Format: 123" }],
])("Riot's custom-message %s", (text, messages) => {
  expect(readMarkup({ validate: "required", "custom-message": text }).field.messages).toEqual(messages);
});

test.each([
  [{ "data-rules": '["required",' }],
  [{ "data-val-rules": "min_length[3" }],
  [{ "data-val-rules": "min_length[x]" }],
  [{ "data-validation-rules": "min:few" }],
  [{ validate: "required|regex:/(/" }],
  [{ validate: "between:1" }],
])("%j has a problem", (attributes) => {
  expect(readMarkup(attributes).problems).toHaveLength(1);
});

test.each([
  [{ required: "" }],
  [{ "data-rules": "required|email" }],
  [{ validate: "true" }],
  [{ validate: "{required:true}" }],
  [{ "data-validation-rules": "required" }, "SELECT"],
])("%j is no dialect's markup", (attributes, tagName) => {
  expect(readMarkup(attributes, tagName)).toBeUndefined();
});

test("whatever a page declares, the rules that are kept compile", () => {
  const piece = fc.constantFrom(
    ...'required min max_length regex matches same integer x 3 | : , [ ] " / ( ["'.split(" "),
  );
  const attributes = fc.dictionary(
    fc.constantFrom(...MARKUP_ATTRIBUTES),
    fc.array(piece).map((pieces) => pieces.join("")),
  );
  const compiles = (given) => {
    const declared = readMarkup(given);
    if (!declared) return;
    expect(hasMarkupRules(given)).toBe(true);
    compileForm({}, { dialect: declared.dialect, fields: { a: declared.field } }).validate({ a: "1" });
  };
  fc.assert(fc.property(attributes, compiles), { numRuns: 2000 });
});
