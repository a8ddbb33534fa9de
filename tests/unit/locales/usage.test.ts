import { readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { checkTextKey } from "../../../src/model/report.ts";
import { RULES } from "../../../src/rules/catalog/index.ts";

const paths = readdirSync("src", { recursive: true }).flatMap((name) =>
  /\.tsx?$/.test(name) ? join("src", name) : [],
);
const sources = new Map(paths.map((path) => [path, readFileSync(path, "utf8")]));

const captures = (text, pattern) => [...text.matchAll(pattern)].map((match) => match[1]);
const quotedWords = (text) => captures(text, /"(\w+)"/g);

/** A file's text, and that of the files that it imports, directly or through one other. */
function withImports(path, depth = 2) {
  const text = sources.get(path) ?? "";
  const imported = depth > 0 ? captures(text, /from "(\.[^"]+)"/g) : [];
  return [text, ...imported.map((other) => withImports(join(dirname(path), other), depth - 1))].join("\n");
}

/** A key such as `options_tab_${id}` can be made with any string or property name that its file has to hand. */
function madeKeys(path) {
  const templates = [...sources.get(path).matchAll(/`([a-z][A-Za-z]+_\w*)\$\{[^}]+\}(\w*)`/g)];
  if (templates.length === 0) return [];
  const near = withImports(path);
  const words = [...new Set([...quotedWords(near), ...captures(near, /(\w+)\??:/g)])];
  return templates.flatMap(([, before, after]) => words.map((word) => before + word + after));
}

/** A check's texts are used if its own code names them; `message` and `fix` are the defaults. */
function checkKeys(path) {
  const [, id] = /checks[\\/]([\w-]+)\.ts$/.exec(path) ?? [];
  if (!id) return [];
  const texts = ["title", "why", "message", "fix", ...quotedWords(withImports(path))];
  return texts.map((text) => checkTextKey(id, text));
}

function ruleKeys({ name, group, params, variants = {} }) {
  const texts = ["title", "help", ...Object.keys(variants)].map((text) => `rule_${name}_${text}`);
  return [`rule_${name}`, ...texts, `ruleGroup_${group}`, ...params.map(({ label }) => `ruleParam_${label}`)];
}

const used = new Set([
  ...captures(readFileSync("manifest.json", "utf8"), /__MSG_(\w+?)__/g),
  ...[...sources.values()].flatMap(quotedWords),
  ...paths.flatMap(madeKeys),
  ...paths.flatMap(checkKeys),
  ...RULES.flatMap(ruleKeys),
]);

test.each(readdirSync("_locales/en"))("every key of %s is used", (part) => {
  const keys = Object.keys(JSON.parse(readFileSync(`_locales/en/${part}`, "utf8")));
  expect(keys.filter((key) => !used.has(key) && !used.has(key.replace(/_(?:one|other)$/, "")))).toEqual([]);
});
