import { readdirSync } from "node:fs";
import { expect, test } from "vitest";
import { hosted } from "../../../src/engine/complete.ts";
import { compileForm } from "../../../src/engine/form.ts";
import { linkedPartsFor } from "../../../src/engine/needs.ts";
import { RULE_SET_NAMES } from "../../../src/model/parts.ts";

test.each([
  [{ fields: { a: "required" } }, []],
  [{ fields: { a: "required|\finteger" } }, ["numberRules"]],
  [{ fields: { a: "contains:regex|remote:x" } }, ["comparisonRules"]],
  [{ fields: { a: { rules: "required", when: { b: [{ rule: "regex", args: ["x|y"] }] } } } }, ["patternRules"]],
  [{ dialect: "validatorjs", fields: { a: "integer" } }, ["dialects"]],
  [{ pageRules: true, fields: {} }, ["dialects", "pageRules", "patterns"]],
  [{ dialect: "regulate", fields: { a: { rules: { match_field: "b" } } } }, ["dialects"]],
  [{ changedOnly: true, fields: { a: "required" } }, ["records"]],
  [{ fields: { a: { rules: "required", remember: true } } }, ["records", "purposes"]],
  [{ fields: { a: "formula:{a} > 1" } }, ["formulaRules", "purposes"]],
  [{ fields: { a: "required_if:b,1|unique" } }, ["conditionRules", "listRules", "purposes"]],
  [{ fields: { a: { rules: "required", messages: { "*": "Not {={b}}" } } } }, ["purposes"]],
  [{ fields: { a: "in_list:codes" } }, ["listRules", "purposes"]],
])("%j needs the linked parts %j", (form, parts) => {
  expect(linkedPartsFor({ forms: [form] })).toEqual(parts);
});

test("the rules inside a custom rule need their parts", () => {
  const profile = { forms: [{ fields: { a: "code" } }], customRules: { code: { rules: "min_length:3" } } };
  expect(linkedPartsFor(profile)).toEqual(["lengthRules"]);
});

test("a remote check needs the words that tell a secret field", () => {
  const profile = { forms: [{ fields: { a: "remote:known" } }], remotes: { known: { url: "/{value}" } } };
  expect(linkedPartsFor(profile)).toEqual(["remotes", "purposes"]);
});

test.each([
  ["validatorjs", "regex:/^a$/"],
  ["iodine", ["regexMatch:^a$"]],
  ["regulate", { match: "/^a$/" }],
  ["validator-coffee", "regex:^a$"],
  ["js-validator", { regex: ["^a$"] }],
])("a pattern in %s needs the part for patterns, and is refused without it", (dialect, rules) => {
  const form = { dialect, fields: { a: { rules } } };
  const host = hosted({});
  expect(linkedPartsFor({ forms: [form] })).toEqual(["dialects", "patterns"]);
  expect(compileForm({}, form, host).validate({ a: "b" }).valid).toBe(false);
  expect(() => compileForm({}, form, { ...host, parts: { dialects: host.parts.dialects } })).toThrow(/not loaded/);
});

test("a pattern inside a custom rule of another dialect needs that part too", () => {
  const forms = [{ dialect: "validatorjs", fields: { a: "code" } }];
  expect(linkedPartsFor({ forms, customRules: { code: { rules: "regex:/^a$/" } } })).toContain("patterns");
});

test("each set of rules has a script", () => {
  const files = RULE_SET_NAMES.map((name) => name.replace("Rules", "-rules.ts"));
  expect(readdirSync("src/content/guard/parts")).toEqual(expect.arrayContaining(files));
});
