import fc from "fast-check";
import { expect, test } from "vitest";
import { compile, translator } from "../../../src/engine/complete.ts";
import { RULES } from "../../../src/rules/catalog/index.ts";
import { RuleError } from "../../../src/rules/error.ts";
import { parseRules, writeRules } from "../../../src/rules/syntax.ts";
import { refusal } from "./judge.ts";

const refused = (rules) => refusal(() => compile({ price: rules }));

test.each([
  ["required|emial", /^Field “price”, rule “emial”: There is no rule named “emial”. Did you mean “email”\?$/],
  ["minLength:3", /“minLength:3”.*“min_length”/],
  ["constructor", /no rule named/],
  ["min_length", /Write it like “min_length:2”/],
  ["min_length:-1", /“-1” is not a whole number/],
  ["min:1,000", /“min:1,000”.*arguments/],
  ["min:1e3", /“1e3” is not a number/],
  ["min:", /arguments/],
  ["in:", /arguments/],
  ["required:yes", /takes no arguments/],
  ["required_if:kind", /required_if:kind,firm,trust/],
  ["contains:a,b", /holds a comma/],
  ["between:5,1", /nothing can pass/],
  ["length_between:5,1", /nothing can pass/],
  ["multiple_of:0", /greater than 0/],
  ["numeric:xx", /not a known locale/],
  ["numeric:not a tag", /not a known locale/],
  ["date:MM/YYYY", /not a date format/],
  ["date:DD MMM YYYY", /not a date format/],
  ["date:YYYYMD", /not a date format/],
  ["after:2026-02-30", /not a date/],
  ["after:25/12/2026", /not a date/],
  ["after:today+x", /not a date/],
  ["after:Today", /not a date/],
  ["postal_code:UK", /Did you mean “GB”/],
  ["postal_code:any", /not a country/],
  ["iban:US", /“US” is not a country/],
  ["phone:ZZ", /“ZZ” is not a country/],
  ["max_file_size:big", /not a file size/],
  ["file_type:pdf", /Did you mean “.pdf”/],
  ["remote:free", /no remote check named “free”/],
  ["regex:^(a|b)$", /“regex:\^\(a\|b\)\$”.*array form/],
  ["regex:^a$|^b$", /array form/],
  ["regex:/a|b/i", /array form/],
  ["regex:^(ip|url|hex)$", /array form/],
  ["regex:a||b", /array form/],
  [["regex:("], /not a regular expression: a “\(” is never closed/],
  [["required|email"], /no rule named/],
  [[{ rule: "in", arguments: ["a"] }], /“rule” and “args”/],
  [[null], /“rule” and “args”/],
  [7, /Field “price”: Write rules/],
])("%j is refused", (rules, message) => expect(refused(rules).message).toMatch(message));

test("a refusal carries its parts, in any language", () => {
  const error = refused("required|max_lenght:5");
  expect(error).toBeInstanceOf(RuleError);
  expect(error).toMatchObject({ field: "price", rule: "max_lenght:5", suggestion: "max_length" });
  expect(error.describe(translator("de"))).toMatch(/^Feld „price“.*Meinten Sie „max_length“/);
});

test("spaces around names, and empty entries, do no harm", () => {
  expect(parseRules(" required | min : 3||").map(({ name }) => name)).toEqual(["required", "min"]);
  expect(compile({ f: " required | min : 3 |" }).validate({ f: "2" }).errors.f[0].rule).toBe("min");
});

const name = fc.constantFrom(...RULES.map((rule) => rule.name));
const argument = fc.string({ unit: fc.constantFrom(..."|:,/ \\*.-+(){}[]01aDMY", "today", "de"), maxLength: 6 });

test("written rules read back the same", () => {
  const calls = fc.array(fc.record({ name, args: fc.array(argument, { maxLength: 3 }) }), { maxLength: 4 });
  fc.assert(
    fc.property(calls, (rules) => {
      expect(parseRules(writeRules(rules)).map(({ name, args }) => ({ name, args }))).toEqual(rules);
    }),
    { numRuns: 1000 },
  );
});

test("any rules compile and run, or are refused with their field", () => {
  const text = fc.array(fc.tuple(name, argument).map((pair) => pair.join(":"))).map((rules) => rules.join("|"));
  const call = fc.record({ rule: name, args: fc.array(argument, { maxLength: 3 }) }).map((rule) => [rule]);
  fc.assert(
    fc.property(fc.oneof(text, call, fc.anything()), argument, (rules, f) => {
      try {
        expect(compile({ f: rules }).validate({ f })).toHaveProperty("valid");
      } catch (error) {
        expect(error).toMatchObject({ name: "RuleError", field: "f" });
      }
    }),
    { numRuns: 4000 },
  );
});
