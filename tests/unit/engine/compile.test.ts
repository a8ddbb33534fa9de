import { describe, expect, test, vi } from "vitest";
import { compile } from "../../../src/engine/complete.ts";

const failing = (rules, data, options = {}) => Object.keys(compile(rules, options).validate(data, options).errors);
const rulesOf = ({ errors }, name) => errors[name].map(({ rule }) => rule);

test("reports all of a field's errors or the first, for all fields or some", () => {
  const form = compile({ a: "alpha|min_length:3", b: "required", c: "email" });
  expect(rulesOf(form.validate({ a: "1" }), "a")).toEqual(["alpha", "min_length"]);
  expect(rulesOf(form.validate({ a: "1" }, { errors: "first" }), "a")).toEqual(["alpha"]);
  expect(Object.keys(form.validate({ a: "1" }, { only: ["b"] }).errors)).toEqual(["b"]);
  expect(form.validateField("b", {})).toEqual([{ rule: "required", message: "Fill in this field." }]);
  expect(form.validate({ b: "x" })).toEqual({ valid: true, errors: {} });
});

test.each([null, undefined, "text", 7, []])("%j has none of the fields", (data) => {
  expect(failing({ a: "required" }, data)).toEqual(["a"]);
});

test("names from Object.prototype are ordinary fields", () => {
  const rules = JSON.parse('{"__proto__": "required", "constructor": "required", "a.toString": "required"}');
  const { errors } = compile(rules, { messages: {}, displayNames: {} }).validate({ a: {} });
  expect(Object.keys(errors)).toEqual(["__proto__", "constructor", "a.toString"]);
  expect(Object.getPrototypeOf(errors)).toBe(Object.prototype);
  expect(failing(rules, JSON.parse('{"__proto__": "x", "constructor": "x", "a": {"toString": "x"}}'))).toEqual([]);
});

describe("paths and rows", () => {
  const rules = { "items[*].qty": "required|max:items[*].stock" };
  const nested = { items: [{ qty: "1", stock: "2" }, { qty: "3", stock: "2" }, { stock: "9" }] };
  const flat = {
    "items[0].qty": "1",
    "items[0].stock": "2",
    "items[1].qty": "3",
    "items[1].stock": "2",
    "items[2].stock": "9",
  };

  test.each([nested, flat])("each row is judged against its own siblings (%#)", (data) => {
    expect(failing(rules, data)).toEqual(["items[1].qty", "items[2].qty"]);
    expect(failing(rules, data, { only: ["items[2].qty"] })).toEqual(["items[2].qty"]);
    expect(compile(rules).validateField("items[1].qty", data)[0].message).toContain("“items[1].stock”");
  });

  test.each([
    ["user.email", { user: { email: "x" } }, ["user.email"]],
    ["user[email]", { user: { email: "x" } }, ["user[email]"]],
    ["user.email", { "user.email": "a@example.com", user: { email: "x" } }, []],
    ["to[]", { to: ["a@example.com", "x"] }, ["to[]"]],
    ["to[]", { "to[]": ["x"] }, ["to[]"]],
    ["to.*", { to: ["a@example.com", "x"] }, ["to.1"]],
    ["a.*.b.*", { a: [{ b: [] }, { b: ["a@example.com", "x"] }] }, ["a.1.b.1"]],
    ["rows[*][to]", { rows: { "k.1": { to: "x" } } }, ["rows[k.1][to]"]],
    ["rows[*][to]", { "rows[3f-a][to]": "x" }, ["rows[3f-a][to]"]],
    ["to_*", { to_12: "x", to_all: "x" }, ["to_12"]],
    ["items[*].to", { items: "x" }, []],
  ])("%s in %j", (key, data, names) => expect(failing({ [key]: "email" }, data)).toEqual(names));

  test("outside its rows, a repeated field is all of its values", () => {
    const note = { note: "required_if:items[*].kind,other" };
    expect(failing(note, { items: [{ kind: "box" }, { kind: "other" }] })).toEqual(["note"]);
    expect(failing(note, { items: [{ kind: "box" }] })).toEqual([]);
  });

  test("a row sees only its own inner rows", () => {
    const items = [{ tags: [] }, { tags: ["fragile"] }, {}];
    expect(failing({ "items[*].note": "required_with:items[*].tags.*" }, { items })).toEqual(["items[1].note"]);
  });

  test("pick gives only the fields that have rules", () => {
    const picked = compile({ ...rules, name: "" }).pick({ ...nested, name: "Ann", admin: true });
    expect(picked).toEqual({ name: "Ann", "items[0].qty": "1", "items[1].qty": "3" });
  });
});

test("another field is read in its own format", () => {
  const rules = { end: "date:M/D/YYYY|after:start", start: "date:DD/MM/YYYY", low: "numeric:de", high: "min:low" };
  expect(failing(rules, { start: "01/02/2026", end: "1/15/2026", low: "1.000", high: "5" })).toEqual(["end", "high"]);
});

test("type=number and type=date are read plainly", () => {
  const rules = { n: "numeric:de|max:2", d: "date:DD/MM/YYYY" };
  const data = { n: "1.250", d: "2026-01-31" };
  expect(failing(rules, data)).toEqual(["n", "d"]);
  expect(failing(rules, data, { isPlain: () => true })).toEqual([]);
});

test("today follows the clock in the time zone given", () => {
  const now = () => new Date("2026-06-15T23:30:00Z");
  const at = (timeZone) => failing({ d: "after:today" }, { d: "2026-06-16" }, { now, timeZone });
  expect([at("America/Los_Angeles"), at("Asia/Tokyo")]).toEqual([[], ["d"]]);
});

test("messages are replaced by field and rule, by field, by rule, then for all", () => {
  const messages = { "a.min": "1 {field} {0}", "b.*": "2", min: "3 {0}", "*": "4" };
  const rules = { a: "min:5", b: "min:5", c: "min:a", d: "required" };
  const { errors } = compile(rules, { messages, displayNames: { a: "Age" } }).validate({ a: "2", b: "1", c: "1" });
  expect(Object.values(errors).map(([{ message }]) => message)).toEqual(["1 Age 5", "2", "3 Age", "4"]);
});

test("depends switches a field off, and prefix finds it", () => {
  const depends = { vat: (data) => data.firm === true };
  expect([true, false].map((firm) => failing({ vat: "required" }, { firm }, { depends }))).toEqual([["vat"], []]);
  expect(failing({ to: "email" }, { "contact[to]": "x" }, { prefix: "contact" })).toEqual(["to"]);
});

describe("functions", () => {
  test("get the value, the arguments and the other fields, and skip an empty value unless asked", () => {
    const above = vi.fn((value, [key], { get }) => Number(value) > Number(get(key)));
    const customRules = { above, always: { test: () => false, runOnEmpty: true, message: "{field}!" } };
    const form = compile({ a: "above:b", c: "above:b|always" }, { customRules });
    expect(form.validate({ a: "1", b: "2" }).errors).toEqual({
      a: [{ rule: "above", message: "Check this value." }],
      c: [{ rule: "always", message: "c!" }],
    });
    expect(above).toHaveBeenCalledTimes(1);
  });

  test("async ones run only in validateAsync, once the other rules pass", async () => {
    const asked = [];
    const free = async (value, _, { field }) => asked.push(field) && (value !== "ann" || "Taken.");
    const form = compile({ "u.*": "free|min_length:3" }, { customRules: { free } });
    const data = { u: ["ann", "bo", "cyd"] };
    expect(Object.keys(form.validate(data).errors)).toEqual(["u.1"]);
    expect(asked).toEqual([]);
    expect((await form.validateAsync(data)).errors["u.0"]).toEqual([{ rule: "free", message: "Taken." }]);
    expect(asked).toEqual(["u.0", "u.2"]);
  });

  test("a plain function may return a promise, and its rejection reaches the caller", async () => {
    const customRules = { no: () => Promise.resolve(false), down: () => Promise.reject(new Error("down")) };
    expect((await compile({ a: "no" }, { customRules }).validateAsync({ a: "x" })).valid).toBe(false);
    await expect(compile({ a: "down" }, { customRules }).validateAsync({ a: "x" })).rejects.toThrow("down");
  });
});

test("an unknown dialect is refused", () => {
  expect(() => compile({}, { dialect: "validatorJS" })).toThrow(/Did you mean “validatorjs”/);
});
