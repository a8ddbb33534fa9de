import { RegExpParser } from "@eslint-community/regexpp";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { withSharedBudget } from "../../../src/rules/regex/budget.ts";
import { safeRegex } from "../../../src/rules/regex/index.ts";
import { runProgram } from "../../../src/rules/regex/machine.ts";
import { compileProgram } from "../../../src/rules/regex/program.ts";
import { errorsOf } from "./judge.ts";

const atom = fc.constantFrom("a", "b", "A", ".", "[ab]", "[^a]", "\\w", "\\s", "😀", "ſ", "\\n");
const repeat = fc.constantFrom("", "", "*", "+", "?", "*?", "+?", "{2}", "{0,2}", "{1,}");
const { choice: patterns } = fc.letrec((tie) => {
  const wrapped = (...opening) =>
    fc.tuple(fc.constantFrom(...opening), tie("choice")).map(([open, body]) => `${open}${body})`);
  const repeated = (body) => fc.tuple(body, repeat).map((pair) => pair.join(""));
  return {
    element: fc.oneof(
      { maxDepth: 3 },
      repeated(atom),
      fc.constantFrom("^", "$", "\\b", "\\1", "\\2"),
      repeated(wrapped("(", "(?:")),
      wrapped("(?=", "(?!", "(?<=", "(?<!"),
    ),
    sequence: fc.array(tie("element"), { maxLength: 3 }).map((elements) => elements.join("")),
    choice: fc.array(tie("sequence"), { minLength: 1, maxLength: 2 }).map((options) => options.join("|")),
  };
});

test("our matcher agrees with the native one", () => {
  const texts = fc.array(fc.string({ unit: fc.constantFrom(..."aaabA \nſs"), maxLength: 6 }), { minLength: 12 });
  fc.assert(
    fc.property(patterns, fc.constantFrom("", "i", "u", "iu", "ms", "y"), texts, (body, flags, samples) => {
      const source = `(a?)${body}(b)?`;
      const pattern = new RegExpParser().parsePattern(source, 0, source.length, { unicode: flags.includes("u") });
      const program = compileProgram(pattern, flags);
      for (const text of samples) {
        const matches = runProgram(program, text);
        // Only backreferences can use up the budget on so short a text.
        if (matches === undefined && program.slots > 0) continue;
        expect(matches, JSON.stringify(text)).toBe(new RegExp(source, flags).test(text));
      }
    }),
    { numRuns: 3000 },
  );
});

test("any pattern answers on a long text", () => {
  fc.assert(
    fc.property(patterns, fc.constantFrom("a", "ab", "a "), fc.constantFrom(25, 200, 5000), (body, unit, count) => {
      expect(safeRegex(`(?:${body})+c`).test(`${unit.repeat(count)}!`)).toBe(false);
    }),
    { numRuns: 200 },
  );
});

describe("patterns that hang a backtracking engine get the right verdict", () => {
  const long = "a".repeat(20_000);
  test.each([
    ["^(a+)+$", long],
    ["^(a|a)*$", long],
    ["^(a|aa)+$", long],
    ["^(\\w+\\s?)*$", long],
    ["^(a*)*$", long],
    ["^a*a*a*a*a*a*$", long],
    ["a+$", long],
    ["^(?=(a+)+$)", long],
    ["(?<=^(a+)+)$", "a".repeat(300)],
    ["^(?:a?){30}a{30}$", "a".repeat(30)],
    ["^(?:.*a){20}$", "a".repeat(2000)],
  ])("%s", (source, text) => {
    const regex = safeRegex(source);
    expect([regex.run(text), regex.run(`${text}!`)]).toEqual([true, false]);
  });
});

test.each([
  ["^(?=.*[a-z])(?=.*[A-Z])(?=.*\\d)(?=.*[^\\w\\s])(?!.*(.)\\1\\1).{8,64}$", "", "Tulip-2026", "Tuuulip-2026"],
  ["^\\w+([.-]?\\w+)*@\\w+([.-]?\\w+)*(\\.\\w{2,3})+$", "", "first.last@mail.example.com", `${"a".repeat(60)}@`],
  [
    "^(https?://)?([\\da-z.-]+)\\.([a-z.]{2,6})([/\\w .-]*)*/?$",
    "",
    "https://example.com/a/b",
    `example.com/${"a".repeat(60)}!`,
  ],
  ["^\\d{4}([-/])\\d\\d\\1\\d\\d$", "", "2026/06/15", "2026/06-15"],
  ["\\b(\\w+)\\s+\\1\\b", "i", `${"one two ".repeat(50)}The the end`, "one two ".repeat(50)],
  ["^(?<q>['\"]).*\\k<q>$", "", "'a'", "'a\""],
  ["^(?:[\\p{L}--[a-z]]+ ?)+$", "v", "ÄÖ Ü".repeat(30), `${"ÄÖ Ü".repeat(30)}a`],
  ["^(?:😀+|.)+(?<=😀)$", "u", "a😀".repeat(30), `${"a😀".repeat(30)}😁`],
  ["^[\\s\\S]{1,100000}$", "", "a".repeat(100_000), "a".repeat(100_001)],
])("%s is accepted", (source, flags, good, bad) => {
  const regex = safeRegex(source, flags);
  expect([regex.run(good), regex.run(bad)]).toEqual([true, false]);
});

test.each(["\\p{RGI_Emoji}", "[\\q{ab|a}]+"])("the class of strings %s is refused", (source) => {
  expect(() => safeRegex(source, "v")).toThrow(/several characters at once/);
});

test("a value that cannot be judged in time fails both ways, and is told why", () => {
  for (const rule of ["regex", "not_regex"]) {
    expect(errorsOf([`${rule}:^(a+)+\\1$`], `${"a".repeat(60)}!`)[0].message).toMatch(/too long or too involved/);
  }
});

test.each([
  "((a{1,100}){1,100}){1,100}",
  "(?:){1000000000}",
  `${"(".repeat(2000)}${")".repeat(2000)}`,
  "a".repeat(10_001),
  "\\p{L}".repeat(101),
])("a huge pattern is refused (%#)", (source) => expect(() => safeRegex(source)).toThrow(/too large/));

test("texts that share a budget use it up between them, and a tame pattern is still judged after that", () => {
  const wild = safeRegex("^(a*)*\\1b");
  const tame = safeRegex("^(\\w+\\s?)+$");
  const costly = "a".repeat(13);
  expect(wild.run(costly)).toBe(false);
  withSharedBudget(() => {
    const verdicts = Array.from({ length: 300 }, () => wild.run(costly));
    expect([verdicts[0], verdicts.at(-1)]).toEqual([false, undefined]);
    expect([tame.run("word ".repeat(400)), tame.run(`${"word ".repeat(400)}!`)]).toEqual([true, false]);
  });
  expect(wild.run(costly)).toBe(false);
});
