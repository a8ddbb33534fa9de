// Each parser gives a result or a RuleError, whatever it is given.
import fc from "fast-check";
import { expect, test } from "vitest";
import { seeded } from "../../../src/model/random.ts";
import { RuleError } from "../../../src/rules/error.ts";
import { safeRegex } from "../../../src/rules/regex/index.ts";
import { textsForPattern } from "../../../src/rules/regex/samples.ts";
import { parseRules } from "../../../src/rules/syntax.ts";
import { dateFormat } from "../../../src/rules/values/date-format.ts";
import { durations } from "../../../src/rules/values/duration.ts";
import { numberFormat } from "../../../src/rules/values/local-numbers.ts";
import { PLAIN_NUMBERS } from "../../../src/rules/values/number-format.ts";
import { readTemplate } from "../../../src/rules/values/template.ts";

const PLAIN = /^-?\d*(?:\.\d+)?$/;
const ODD = ["\n", "\0", "\ud800", "😀", "٣", "\u00a0", "constructor", "__proto__"];

/** Mostly a parser's own tokens, so that some texts get far into it. */
function textOf(...tokens) {
  const unit = fc.oneof({ arbitrary: fc.constantFrom(...tokens), weight: 12 }, fc.constantFrom(...ODD));
  return fc.string({ unit, maxLength: 8 });
}

/** `use` gets what was parsed. Some inputs must be parsed and some refused, or the run has shown little. */
function fuzz(input, parse, other, use) {
  const outcomes = new Set();
  fc.assert(
    fc.property(input, other, (text, second) => {
      let parsed: unknown;
      try {
        parsed = parse(text);
      } catch (error) {
        expect(error).toBeInstanceOf(RuleError);
        return void outcomes.add("refused");
      }
      outcomes.add("parsed");
      use(parsed, second, text);
    }),
    { numRuns: 2000 },
  );
  expect(outcomes.size).toBe(2);
}

test("rule syntax", () => {
  const text = textOf(..."|:,\\/ #", "format", "regex", "formula", "in");
  fuzz(fc.oneof(text, fc.array(text), fc.anything()), parseRules, fc.constant(), (calls) => {
    for (const { name, args } of calls) expect([name, ...args].every((each) => typeof each === "string")).toBe(true);
  });
});

test("date formats", () => {
  const mark = textOf(..."./-([\\$年 ").map((text) => text.slice(0, 2));
  const ordered = fc.tuple(fc.constantFrom("D", "DD"), mark, fc.constantFrom("M", "mm"), mark, fc.constant("YYYY"));
  const format = fc.oneof(
    textOf("D", "M", "YY", ".", "("),
    ordered.map((pieces) => pieces.join("")),
  );
  fuzz(format, dateFormat, textOf(..."0129./-", "2026"), ({ read, example }, text) => {
    expect(read(example)).toBe(20_812);
    expect(Number.isInteger(read(text) ?? 0)).toBe(true);
  });
});

test("number formats", () => {
  const locale = fc.oneof(
    textOf("de", "-CH", "_", "-u-nu-arab", "-", "x"),
    fc.constantFrom("ar", "fa", "fr", "en-IN", "de-CH", "he", "bn", "es"),
  );
  fuzz(locale, numberFormat, textOf(..."019.,'-− e", "000"), ({ read, example }, text) => {
    expect(read(example)).toBe("1234.5");
    expect(read(text) ?? "").toMatch(PLAIN);
  });
});

test("templates", () => {
  fuzz(textOf(..."#@*\\[](){}^$.-a"), readTemplate, fc.constant(), ({ pattern, example }) => {
    expect(example).toMatch(new RegExp(`^${pattern}$`));
  });
});

test("durations", () => {
  const { read, minutes } = durations(PLAIN_NUMBERS);
  fc.assert(
    fc.property(textOf(..."0159:hHm .-", "30", "min"), (text) => {
      expect(read(text) ?? "0").toMatch(/^(?=.)\d*(?:\.\d+)?$/);
      if (minutes(text) !== undefined) expect(Number(read(text)) * 60).toBeCloseTo(minutes(text), 3);
    }),
    { numRuns: 3000 },
  );
});

test("patterns, well formed or not", () => {
  const source = textOf(..."ab.*+?|()[]^$\\-{}", "(?<n>", "(?<=", "\\k<n>", "\\1", "\\p{L}", "{2,}", "{99999}", "&&");
  const input = fc.tuple(source, fc.constantFrom("", "", "i", "u", "v", "ms", "uv"));
  fuzz(
    input,
    (args) => safeRegex(...args),
    textOf(..."ab-"),
    (regex, text, args) => {
      expect([new RegExp(...args).test(text), undefined]).toContain(regex.run(text));
      for (const sample of textsForPattern(args[0], seeded("a"))) expect(sample).toBeTypeOf("string");
    },
  );
});
