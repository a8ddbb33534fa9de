import Big from "big.js";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { compile } from "../../../src/engine/complete.ts";
import { RuleError } from "../../../src/rules/error.ts";
import { NO_AMOUNT, RELATIONS, SIGNS, sentenceIn, writeSentence } from "../../../src/rules/formula/sentence.ts";
import { SIGNATURES } from "../../../src/rules/formula/signatures.ts";
import { errorsOf, now, refusal } from "./judge.ts";

const holds = (formula, beside = {}) => errorsOf([`formula:${formula}`], "x", beside).length === 0;

/** What a formula comes to, told apart from one that waits or cannot be worked out by asking both ways. */
function result(formula, beside) {
  const [yes, no] = [holds(formula, beside), holds(`not (${formula})`, beside)];
  return yes === no ? (yes ? "waits" : "fails") : yes;
}

const ROWS = { items: [{ qty: "2", on: "2027-03-01" }, { qty: "" }, { qty: "0.5", on: "2027-01-01" }] };

test.each([
  ["1 + 2 * 3 = 7 and (1 + 2) * 3 = 9 and 8 - 2 - 1 = 5 and 8 / 2 / 2 = 2 and --1 = 1", {}, true],
  ["not 1 = 2 and not not 1 < 2", {}, true],
  ["NOT 1 = 1 Or TRUE", {}, true],
  ["false and false or true", {}, true],
  ["1 != 2", {}, true],
  ["1 / 3 * 3 = 1 and 2 / 3 > 0.66666666666666666666666666", {}, true],
  ["round(-2.5) = -3 and round(1250, -2) = 1300 and round(0.004999, 2) = 0", {}, true],
  ["floor(-1.5) = -2 and ceiling(-1.5) = -1 and mod(-1, 3) = 2 and abs(-0.5) = .5", {}, true],
  ['{a} = "say ""hi"" {b} | or"', { a: 'say "hi" {b} | or' }, true],
  ["{a} = {b}", { a: "007", b: "7" }, true],
  ['{a} = "7"', { a: "007" }, false],
  ["left({a}, 3) = {b}", { a: "007x", b: "7" }, false],
  ["left({a}, 2) > 50 and right({a}, 0) = mid({a}, 9, 1)", { a: "51x" }, true],
  ['len({a}) = 2 and left({a}, 1) = "👩‍👩‍👧" and lower(mid({a}, 2, 5)) = "é"', { a: "👩‍👩‍👧É" }, true],
  ['has({a}, "b") and not has({a}, "c") and contains({a}, "c") and count({a}) = 2', { a: ["b", "cd"] }, true],
  ["{a} <> 5", { a: "five" }, true],
  ["{a} < 5", { a: "five" }, "fails"],
  ["{a} < {b}", { a: "5", b: "2027-01-01" }, "fails"],
  ["{a} + 0.5 > today()", { a: "2027-01-01" }, "fails"],
  ["{a} + 99999999 > today()", { a: "2027-01-01" }, "fails"],
  ["1 / {a} > {b}", { a: "0", b: "" }, "waits"],
  ["{a} > 1 or true", { a: "" }, "waits"],
  ["true or {a} > 1", { a: "x" }, true],
  ["if(true, 1, {a} / 0) = 1 and empty({a} + 1)", { a: " " }, true],
  ['today() = "2026-06-15" and 1 + today() > "2026-06-15" and {a} - today() = 200', { a: "2027-01-01" }, true],
  ["year({a}) = 2028 and month({a}) = 2 and day({a}) = 29 and weekday({a}) = 2", { a: "2028-02-29" }, true],
  ["years({a}, today()) = 17", { a: "2008-06-16" }, true],
  ["sum({items[*].qty}) = 2.5 and count({items[*].qty}) = 2 and count({items[*].qty} > 1) = 1", ROWS, true],
  ['min({items[*].qty}) = 0.5 and max({items[*].on}) = "2027-03-01"', ROWS, true],
  ["sum({items[*].qty} / sum({items[*].qty})) = 1", ROWS, true],
  ["sum({items[*].qty} * {rate}) = 0", { ...ROWS, rate: "" }, "waits"],
  ["sum({items[*].qty}) > 0", { items: [{ qty: "1" }, { qty: "two" }] }, "fails"],
  ["max({items[*].qty}) > 0", { items: [] }, "waits"],
  ["sum({a}, {b}, 1) = 3", { a: "2", b: "" }, true],
  ["max({a}, {b}) = 2", { a: "2", b: "" }, "waits"],
  ["sum({qty[]} * {price[]} * {rate}) = 22", { "qty[]": ["1", "", "2"], "price[]": ["5", "9", "3"], rate: "2" }, true],
  ["{a} = 0.1 and {b} = 1000000000000000000000", { a: 0.1, b: 1e21 }, true],
  ["{constructor} = 1", {}, "waits"],
  ["{a} * {a} > 0", { a: "9".repeat(100_000) }, "fails"],
])("%s", (formula, beside, expected) => {
  expect(result(formula, beside)).toBe(expected);
});

test("rows inside rows are summed for their own outer row, and another table's for all", () => {
  const form = compile({
    "orders[*].total": "formula:{orders[*].total} = sum({orders[*].lines[*].net})",
    "taxes[*].base": "formula:{taxes[*].base} = sum({orders[*].lines[*].net})",
  });
  const orders = [
    { total: "3", lines: [{ net: "1" }, { net: "2" }] },
    { total: "3", lines: [{ net: "4" }] },
  ];
  expect(Object.keys(form.validate({ orders, taxes: [{ base: "7" }] }).errors)).toEqual(["orders[1].total"]);
});

test("lengths of time add up exactly", () => {
  const form = compile({ total: "duration|formula:{total} = sum({h-*})", "h-*": "duration" });
  expect(form.validate({ total: "1", "h-0": "0:20", "h-1": "20m", "h-2": "0h20" }).valid).toBe(true);
});

test.each([
  ["{a} == 1", 5, /“==” has no meaning.*“=”/],
  ["{a} > 1 || {b} > 1", 9, /“or”\?/],
  ["{a} > 1|required", 8, /last rule/],
  ["{a} > 20%", 9, /“\/ 100”/],
  ["{a} > 1,5", 8, /1250\.5/],
  ["round({a}; 2) = 1", 10, /“,”\?/],
  ["{a} = 'x'", 7, /“"”\?/],
  ['{a} = "x', 7, /never closed/],
  ["{a > 1", 1, /never closed/],
  ["{ } > 1", 1, /Choose a field/],
  ["items[0].qty > 1", 1, /“\{items\[0\]\.qty\}”/],
  ["{a} > 2027-01-01", 7, /“"2027-01-01"”/],
  ["{a} > today", 7, /today\(\)/],
  ["{a} >", 6, /missing here/],
  ["max({a} 2) > 1", 9, /missing before “2”/],
  ["AND({a} > 1, {b} > 1)", 1, /between two tests/],
  ["{a} = not {b}", 7, /in brackets/],
  ["({a} > 1", 1, /Add “\)”/],
  ["{a} > 1)", 8, /closes nothing/],
  ["ISBLANK({a})", 1, /“empty”\?/],
  ["rond({a}) > 1", 1, /“round”\?/],
  ["negate({a}) > 1", 1, /no function/],
  ["constructor({a}) > 1", 1, /no function/],
  ["if({a} > 1, true)", 1, /if\(test, a, b\)/],
  ["{a} + 1", 1, /true or false/],
  ["if({a} > 1, true, 0)", 1, /true or false/],
  ["{a} > 1 and {b}", 13, /“not empty\(\{b\}\)”/],
  ["1 < {a} < 3", 1, /Join two tests/],
  ['{a} > "many"', 7, /number is needed/],
  ["year(5) > 1", 6, /date is needed/],
  ["{items[*].qty} > 0", 1, /“sum\(\{items\[\*\]\.qty\}\)”/],
  [`${"(".repeat(51)}true${")".repeat(51)}`, 51, /nested 50 deep/],
  [`${"-".repeat(1990)}1 > 0`, 51, /nested 50 deep/],
  [`${"1 + ".repeat(500)}1 > 0`, 2001, /2000 characters/],
])("%s is refused", (formula, place, words) => {
  const error = refusal(() => compile({ f: `formula:${formula}` }));
  expect(error.message).toContain(`At character ${place}:`);
  expect(error.message).toMatch(words);
});

test("a formula may start with an equals sign, as in a spreadsheet", () => {
  expect([holds("=1 < 2"), holds("= 1 > 2")]).toEqual([true, false]);
});

test("the longest and deepest formulas that are allowed are worked out", () => {
  expect(holds(`${"(".repeat(50)}true${")".repeat(50)}`)).toBe(true);
  expect(holds(`${"1+".repeat(995)}1=996`)).toBe(true);
  expect(holds(`sum(${"1*".repeat(990)}1)=1`)).toBe(true);
  expect(holds(`${"-".repeat(50)}1=1`)).toBe(true);
});

describe("messages", () => {
  const data = { total: "5", "l-0-q": "3", "l-0-p": "0.5" };
  const displayNames = { total: "Total", "l-*-q": "Quantity", "l-*-p": "Price" };
  const rule = "formula:{total} = sum({l-*-q} * {l-*-p})";
  const said = (options, run, rules = { total: rule }, values = data) =>
    compile(rules, { displayNames, ...options }).validate(values, run).errors.total[0].message;

  test("the default says the rule in words, and the figure in the field's format", () => {
    expect(said({}, {}, { total: `numeric:de|${rule}` })).toBe(
      "This must be true: Total equals the sum of Quantity × Price. That comes to 1,5.",
    );
  });

  test("one for a log has no figure", () => {
    expect(said({}, { quoteValues: false })).toBe("This must be true: Total equals the sum of Quantity × Price.");
    expect(said({ messages: { formula: "Not {={total} * 2}." } }, { quoteValues: false })).toBe("Not ….");
  });

  test("one's own shows just the figures that it asks for, anew each time", () => {
    const form = compile(
      { total: rule },
      { messages: { formula: "{field} is off by {=abs({total} - sum({l-*-q}))}." } },
    );
    expect(form.validate(data).errors.total[0].message).toBe("total is off by 2.");
    expect(form.validate({ ...data, total: "9" }).errors.total[0].message).toBe("total is off by 6.");
  });

  test("another field's own value is not shown unasked", () => {
    expect(said({}, {}, { total: "formula:{total} = {pin}" }, { total: "1", pin: "4821" })).not.toContain("4821");
  });

  test("a field that cannot be read is named", () => {
    expect(said({}, {}, { total: "formula:{total} = 2 * {net}" }, { total: "1", net: "1,5" })).toMatch(
      /“net” could not be read as a number\.$/,
    );
  });

  test("a name or a value is never taken for an expression", () => {
    const options = { messages: { formula: "{field}: {=upper({total})}" }, displayNames: { total: "{=1+1}" } };
    expect(said(options, {}, { total: "formula:false" }, { total: "{0}{=2}" })).toBe("{=1+1}: {0}{=2}");
  });

  test("a bad figure is refused beside a formula, and elsewhere stays the text that it always was", () => {
    expect(refusal(() => said({ messages: { formula: "{=summ({a})}" } })).suggestion).toBe("sum");
    expect(said({ messages: { max: "Write {=x}." } }, {}, { total: "max:1" })).toBe("Write {=x}.");
  });
});

describe("properties", () => {
  const decimal = fc
    .tuple(fc.bigInt({ min: -(10n ** 24n), max: 10n ** 24n }), fc.nat(12))
    .map(([digits, places]) => new Big(`${digits}e-${places}`));
  const { tree } = fc.letrec((tie) => ({
    tree: fc.oneof({ maxDepth: 4 }, decimal, fc.tuple(tie("tree"), fc.constantFrom("+", "-", "*"), tie("tree"))),
  }));
  const reckon = (node) =>
    Array.isArray(node) ? reckon(node[0])[{ "+": "plus", "-": "minus", "*": "times" }[node[1]]](reckon(node[2])) : node;

  /** With no more brackets than precedence needs. */
  function write(node, least = 0) {
    if (!Array.isArray(node)) return node.toFixed();
    const level = node[1] === "*" ? 2 : 1;
    const text = `${write(node[0], level)} ${node[1]} ${write(node[2], level + 1)}`;
    return level < least ? `(${text})` : text;
  }

  test("sums and products are those of a decimal library, to the last digit", () => {
    fc.assert(
      fc.property(tree, (node) => {
        const exact = reckon(node);
        expect(result(`${write(node)} = ${exact.toFixed()}`)).toBe(true);
        expect(result(`${write(node)} < ${exact.plus("1e-200").toFixed()}`)).toBe(true);
      }),
    );
  });

  test("quotients are rounded as that library rounds them", () => {
    fc.assert(
      fc.property(decimal, decimal, fc.nat(25), (a, b, places) => {
        fc.pre(!b.eq(0));
        const Exact = Object.assign(Big(), { DP: places, RM: Big.roundHalfUp });
        const beside = { a: a.toFixed(), b: b.toFixed(), c: new Exact(a).div(b).toFixed() };
        expect(result(`round({a} / {b}, ${places}) = {c}`, beside)).toBe(true);
      }),
    );
  });

  test("working days are those that a calendar counts", () => {
    const dayAt = (days) => new Date(days * 86_400_000);
    fc.assert(
      fc.property(fc.integer({ min: -30_000, max: 30_000 }), fc.nat(40), (start, length) => {
        const days = Array.from({ length }, (_, index) => dayAt(start + index + 1).getUTCDay());
        const [a, b] = [start, start + length].map((day) => dayAt(day).toISOString().slice(0, 10));
        const count = days.filter((day) => day % 6).length;
        expect(result(`workdays({a}, {b}) = ${count} and workdays({b}, {a}) = -${count}`, { a, b })).toBe(true);
      }),
    );
  });

  test("any text is refused with a place in it, or gives a verdict on any values", () => {
    const words = [
      ...Object.keys(SIGNATURES).map((name) => `${name}(`),
      ...'{a} {b} {r[*].x} 1 .5 "t" "" and or not true ( ) ) ) , , + - * / = < >= . ; [ { } " é'.split(" "),
    ];
    const soup = fc.array(fc.constantFrom(...words), { minLength: 1, maxLength: 9 }).map((all) => all.join(" "));
    const atom = fc.constantFrom("{a}", "{b}", "{r[*].x}", "2", "-1", '"t"', "today()", "{a} > 1");
    const call = fc
      .tuple(
        fc.constantFrom(...Object.keys(SIGNATURES)),
        fc.array(atom, { maxLength: 3 }),
        fc.constantFrom("", " = {b}", " + {a} > 0"),
      )
      .map(([name, args, rest]) => `${name}(${args})${rest}`);
    const value = fc.oneof(
      fc.constantFrom("", "0", "-2.5", "2027-01-01", "x", ["1", "2"]),
      fc.jsonValue({ maxDepth: 1 }),
    );
    let compiled = 0;
    fc.assert(
      fc.property(fc.oneof(soup, call, fc.string({ minLength: 1 })), value, value, (text, a, b) => {
        let form = null;
        try {
          form = compile({ f: [{ rule: "formula", args: [text] }] }, { now });
        } catch (error) {
          expect(error).toBeInstanceOf(RuleError);
          expect(error.span.at).toBeLessThanOrEqual(text.length);
          return;
        }
        compiled++;
        const { errors } = form.validate({ f: "1", a, b, r: [{ x: a }, { x: b }] });
        expect(errors.f?.[0].message ?? "").not.toMatch(/undefined|NaN|formula_/);
      }),
      { numRuns: 4000 },
    );
    expect(compiled).toBeGreaterThan(100);
  });

  test("what menus write reads back as the same menus", () => {
    const key = fc.constantFrom("a", "order[net]", "Cost centre");
    const operand = fc.oneof(
      key.map((value) => ({ is: "field", value })),
      fc.constantFrom("0", "20", "-1.5").map((value) => ({ is: "number", value })),
      fc.string().map((value) => ({ is: "text", value })),
      fc.constant({ is: "today", value: "" }),
    );
    const step = fc.record({ sign: fc.constantFrom(...SIGNS), operand });
    const amount = fc.record(
      { over: fc.constantFrom("sum", "count"), first: operand, step },
      { requiredKeys: ["first"] },
    );
    const clause = fc.oneof(
      fc.record({ key, relation: fc.constantFrom(...Object.keys(RELATIONS)), amount }),
      fc.record({ key, relation: fc.constantFrom("filled", "empty"), amount: fc.constant(NO_AMOUNT) }),
    );
    fc.assert(
      fc.property(
        fc.record({
          tests: fc.array(clause, { minLength: 1, maxLength: 3 }),
          when: fc.array(clause, { maxLength: 3 }),
        }),
        (sentence) => {
          expect(sentenceIn(writeSentence(sentence))).toEqual(sentence);
        },
      ),
    );
  });
});
