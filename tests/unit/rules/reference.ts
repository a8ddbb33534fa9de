import { RULE_GROUPS, RULES } from "../../../src/rules/catalog/index.ts";
import { englishTexts } from "../../../src/rules/catalog/texts.ts";
import { errorsOf } from "./judge.ts";

const code = (text) => `\`${text.replaceAll("|", "\\|")}\``;
const prose = (text) => text.replace(/[*_|]/g, "\\$&");

function signature({ name, params }) {
  const list = params.map(({ label, many }) => `${label}${many ? "…" : ""}`).join(",");
  if (!list) return name;
  if (params[0].optional) return `${name}[:${list}]`;
  return `${name}:${params.at(-1).optional ? list.replace(/,[^,]*$/, "[$&]") : list}`;
}

function shown(value) {
  if (value === undefined) return "no such key";
  if (value.name) return `${code(value.name)} (${value.size} bytes)`;
  return code(typeof value === "string" && /^\S.*\S$|^\S$/.test(value) ? value : JSON.stringify(value));
}

function example(name, { args, beside = {}, lists = {}, valid, invalid }) {
  const others = Object.entries({ ...lists, ...beside }).map(([key, value]) => `${key} is ${shown(value)}`);
  const setting = [args && code(`${name}:${args}`), others.length > 0 && `where ${others.join(" and ")}`];
  const verdicts = valid.length > 0 && `passes ${valid.map(shown).join(", ")}; fails ${invalid.map(shown).join(", ")}`;
  return [...setting, verdicts].filter(Boolean).join(" ");
}

function row(rule) {
  const { args, beside, lists, invalid } = rule.examples[0];
  const message = rule.build
    ? errorsOf([{ rule: rule.name, args }], invalid[0], beside, { lists })[0].message
    : rule.message;
  const examples = rule.examples.map((each) => example(rule.name, each)).join("<br>");
  return `| ${code(signature(rule))} | ${prose(rule.help)} | ${examples} | ${prose(message)} |`;
}

/** The tables of docs/rules.md. */
export function reference() {
  const texts = englishTexts();
  return RULE_GROUPS.flatMap((group) => [
    "",
    `### ${texts[`ruleGroup_${group}`]}`,
    "",
    "| Rule | Meaning | Example | Message |",
    "|---|---|---|---|",
    ...RULES.filter((rule) => rule.group === group).map(row),
  ]).join("\n");
}
