import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { bareContext } from "../../../src/dialects/common/table.ts";
import { DIALECTS } from "../../../src/dialects/index.ts";

const [, table] = readFileSync("docs/dialects.md", "utf8").match(/\| Dialect \| Rules \|\n.*\n([\s\S]*?)\n\n/);
const rows = table.split("\n").map((row) => row.match(/[\w-]+/g));

function isKnown(dialect, name) {
  const rules = ["regulate", "js-validator"].includes(dialect) ? { [name]: [] } : [name];
  try {
    return !DIALECTS[dialect].compileField(rules, bareContext("field")).ignored?.length;
  } catch (error) {
    return error.code !== "ruleError_unknown";
  }
}

test.each(rows)("%s has the rules that the manual lists for it, and none of the others'", (dialect, ...listed) => {
  const everyName = new Set(rows.flatMap((row) => row.slice(1)));
  expect([...everyName].filter((name) => isKnown(dialect, name)).sort()).toEqual(listed.sort());
});
