import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { compile } from "../../../src/engine/complete.ts";
import { seeded } from "../../../src/model/random.ts";
import { RULES } from "../../../src/rules/catalog/index.ts";
import { textsForPattern } from "../../../src/rules/regex/samples.ts";
import { parseRules, writeRules } from "../../../src/rules/syntax.ts";
import { sameMeaning } from "../../../src/testdata/meaning.ts";
import { samplesFor } from "../../../src/testdata/samples.ts";
import { usualValues } from "../../../src/testdata/usual.ts";

const context = { seed: "test", today: new Date("2026-06-15"), position: 0 };
const anything = () => undefined;

function ruled(written, more = {}) {
  const validator = compile({ x: written }, { now: () => context.today });
  const rules = parseRules(written).map(({ name, args }) => ({ rule: name, args }));
  const judge = (x) => {
    const [error] = validator.validate({ x }).errors.x ?? [];
    return error && { by: "profile", rule: error.rule };
  };
  return { facts: { type: "text", rules, ...more }, judge };
}

function samples({ facts, judge }) {
  return samplesFor(facts, judge, usualValues(facts, judge, context)[0]);
}

describe("patterns", () => {
  test.each([
    String.raw`\d{5}(-\d{4})?`,
    "[A-Z]{2}[0-9]{9}|NONE",
    String.raw`(?=.*\d)(?=.*[a-z])(?=.*[A-Z])(?=.*[!@#]).{12,}`,
    String.raw`(\w{3})-\1`,
    String.raw`\p{Script=Katakana}+`,
    "[[a-z]--[aeiou]]{4}",
  ])("%s gets a match", (pattern) => {
    const regex = new RegExp(`^(?:${pattern})$`, "v");
    expect([...textsForPattern(pattern, seeded("a"))].some((text) => regex.test(text))).toBe(true);
  });

  test("any source gives bounded texts or none", () => {
    const piece = fc.constantFrom(..."()[]|*+?\\a1.^$", "{999}", "{9999999}", "(?=", "\\1", "\\d");
    fc.assert(
      fc.property(fc.array(piece, { maxLength: 10 }), (pieces) => {
        for (const text of textsForPattern(pieces.join(""), seeded("a"))) expect(text.length).toBeLessThanOrEqual(5000);
      }),
    );
  });
});

describe("usual values", () => {
  const typed = RULES.filter(({ group, name }) => !/files|presence/.test(group) && !/items|remote/.test(name));
  const written = typed.flatMap(({ name, examples }) =>
    examples
      .filter(({ beside, lists }) => !beside && !lists)
      .map(({ args }) => writeRules([{ name, args: args ?? [] }])),
  );

  test.each([
    ...written.map((rules) => [rules]),
    ["digits_only|length:11"],
    ["integer|between:500,600|multiple_of:50"],
    ["starts_with:CC-|length:8"],
    ["uppercase|alpha|length:3"],
    ["in:north,south|not_in:north"],
    ["date:DD.MM.YYYY|after:today+400"],
    ["min_words:30"],
    ["format:INV/@@/####"],
  ])("one is found for %j", (rules) => {
    const { facts, judge } = ruled(rules);
    expect(usualValues(facts, judge, context)).not.toEqual([]);
  });

  test("the seed decides them", () => {
    const email = (seed) => usualValues({ type: "email", purpose: "email" }, anything, { ...context, seed })[0].usual;
    expect(email("a")).toBe(email("a"));
    expect(email("a")).not.toBe(email("b"));
  });

  test.each([
    ["email", /@(?:[a-z.]*\.)?example(?:\.com|\.org)?$/],
    ["url", /example(?:\.com)?(?:\/|$)/],
    ["tel", /2025550143|7700900143|3023125143|199001234/],
  ])("every %s is a reserved one", (purpose, reserved) => {
    const values = usualValues({ type: "text", purpose }, anything, context).flatMap(({ usual, variants = [] }) => [
      usual,
      ...variants,
    ]);
    for (const value of values) expect(purpose === "tel" ? value.replace(/\D/g, "") : value).toMatch(reserved);
  });
});

describe("samples", () => {
  test("a limit is tried from both sides", () => {
    expect(samples(ruled("required|min:10|max:20"))).toEqual(
      expect.arrayContaining([
        { value: "10", beside: "11" },
        { value: "20", beside: "19" },
        { value: "9", breach: { by: "profile", rule: "min" } },
        { value: "21", breach: { by: "profile", rule: "max" } },
        { value: "", breach: { by: "profile", rule: "required" } },
      ]),
    );
  });

  test("what the profile rules out is not expected to pass", () => {
    const valid = samples(ruled("ascii", { purpose: "family-name" })).filter(({ breach }) => !breach);
    expect(valid.map(({ value }) => value)).toContain("O'Brien");
    expect(valid.map(({ value }) => value)).not.toContain("Núñez");
  });

  test("nor is what the label rules out", () => {
    const values = (hint) =>
      samples({ facts: { type: "text", purpose: "cc-number", hint }, judge: anything }).map(({ value }) => value);
    expect(values("Card number")).toContain("4242 4242 4242 4242");
    expect(values("Card number (no spaces)")).not.toContain("4242 4242 4242 4242");
  });
});

test.each([
  ["cc-number", "4242424242424242", "4242 4242 4242 4242", true],
  ["cc-number", "4242424242424242", "4242 4242 4242 4", false],
  ["cc-number", "4242424242424242", "•••• 4242", true],
  ["tel", "07700900143", "+44 7700 900143", true],
  ["tel", "+12025550143", "(120) 255-5014", false],
  ["family-name", "O'Brien", "O’BRIEN", true],
  ["family-name", "Núñez", "Nunez", false],
  ["family-name", "van der Berg", "vanderBerg", false],
  ["email", "a+b@example.com", "ab@example.com", false],
  ["password", "Secret", "secret", false],
  ["postal-code", "01234", "1234", false],
  ["money", "1000", "$1,000.00", true],
  ["money", "12.75", "12,75 €", true],
  ["money", "12.75", "1275", false],
  ["bday", "11/04/1990", "11 April 1990", true],
  ["cc-exp", "1229", "12 / 29", true],
  ["url", "https://example.com", "https://example.com/", true],
])("%s: %s shown as %s means the same: %s", (purpose, entered, shown, isSame) => {
  expect(sameMeaning({ type: "text", purpose }, entered, shown)).toBe(isSame);
});
