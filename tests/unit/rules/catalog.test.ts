import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { compile } from "../../../src/engine/complete.ts";
import { RULES } from "../../../src/rules/catalog/index.ts";
import { errorsOf, now } from "./judge.ts";

const LOCAL_RULES = RULES.filter(({ build }) => build);
const ON_EMPTY = /^(required.*|present|accepted|min_items|items|same)$/;
const everyCall = LOCAL_RULES.flatMap(({ name, examples }) => examples.map(({ args }) => ({ rule: name, args })));
const lists = Object.assign({}, ...RULES.flatMap(({ examples }) => examples.map((example) => example.lists)));

describe.each(LOCAL_RULES)("$name", ({ name, examples }) => {
  test.each(examples)("judges its examples, with arguments $args", ({ args, beside, lists, valid, invalid }) => {
    const rules = [{ rule: name, args }];
    expect(valid.length && invalid.length).toBeTruthy();
    for (const value of valid) expect(errorsOf(rules, value, beside, { lists })).toEqual([]);
    for (const language of ["en", "de", "fr", "es", "ja"]) {
      for (const value of invalid) {
        const [error] = errorsOf(rules, value, beside, { language, lists });
        expect(error.rule).toBe(name);
        expect(error.message).toMatch(/^(?!rule)[^{}]+[.。?？]$/);
      }
    }
  });
});

test.each(LOCAL_RULES.filter(({ name }) => !ON_EMPTY.test(name)))(
  "$name passes an empty value",
  ({ name, examples }) => {
    const [{ args, beside, lists }] = examples;
    for (const value of [undefined, null, "", " \t\n", "\u200b\u00a0\ufeff", "\u3164", []]) {
      expect(errorsOf([{ rule: name, args }], value, beside, { lists })).toEqual([]);
    }
  },
);

test("no value makes a rule throw", () => {
  const form = compile({ f: everyCall }, { now, lists });
  const value = fc.oneof(
    fc.anything({ withBigInt: true, withDate: true, withNullPrototype: true }),
    fc.string({ unit: "binary" }),
  );
  fc.assert(
    fc.property(value, value, (f, other) => {
      const { errors } = form.validate({ f, password: other, start: other, stock: other, kind: other, born: other });
      for (const { message } of errors.f) expect(message).not.toMatch(/undefined|NaN|\[object/);
    }),
  );
});

test.each(["a", "1", " ", "a.", "1,", "a@", "a-", "\u0301", "👨‍", "\u200b", "0", "["])(
  "every rule answers on 100,000 times %j",
  (unit) => {
    const form = compile({ f: everyCall }, { now, lists });
    for (const start of ["", "https://a", "0."]) {
      expect(form.validate({ f: `${start}${unit.repeat(100_000)}!` }).valid).toBe(false);
    }
  },
);

test("a field's merged demands give the verdict of its rules taken one by one", () => {
  const extra = ["min:0.1", "max:99.95", "min:-3", "between:0.3,12", "max:0.30000000000000001", "numeric:de", "same:g"];
  const rule = fc.oneof(fc.constantFrom(...everyCall), fc.constantFrom(...extra));
  const samples = LOCAL_RULES.flatMap(({ examples }) =>
    examples.flatMap(({ valid, invalid }) => [...valid, ...invalid]),
  );
  const value = fc.oneof(
    fc.constantFrom(...samples),
    fc.string({ unit: fc.constantFrom(..."0139.,- a\r\n\u0301"), maxLength: 6 }),
    fc.emailAddress(),
    fc.webUrl(),
  );
  fc.assert(
    fc.property(fc.array(rule, { minLength: 1, maxLength: 3 }), fc.array(value, { minLength: 20 }), (rules, values) => {
      const form = compile({ f: rules }, { now, lists });
      for (const [index, f] of values.entries()) {
        const data = { f, g: values[index & ~1] };
        // validateField asks every check.
        expect(form.validate(data).errors.f ?? []).toEqual(form.validateField("f", data));
      }
    }),
    { numRuns: 1500 },
  );
});
