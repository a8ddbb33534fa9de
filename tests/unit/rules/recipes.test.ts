import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { compileForm } from "../../../src/engine/complete.ts";
import { parseProfiles } from "../../../src/profiles/file.ts";
import { now } from "./judge.ts";

const sections = readFileSync("docs/recipes.md", "utf8").split("\n## ").slice(1, -1);
const cellsOf = (line) =>
  line
    .split("|")
    .slice(1, -1)
    .map((cell) => cell.trim());

describe.each(sections.map((section) => [section.split("\n")[0], section]))("%s", (name, section) => {
  const { lists, fields } = JSON.parse(/```json\n(.*?)```/s.exec(section)[1]);
  const [profile] = parseProfiles(
    JSON.stringify({ formproof: 1, profiles: [{ name, sites: ["*"], lists, forms: [{ fields }] }] }),
  );
  const [keys, , ...rows] = section.match(/^\|.*/gm).map(cellsOf);

  test.each(rows.map((row) => [row]))("%j", (row) => {
    const data = Object.fromEntries(keys.slice(0, -1).map((key, index) => [key, row[index]]));
    const { errors } = compileForm(profile, profile.forms[0], { now }).validate(data);
    const [, key, words] = /^(\S+): (.*)/.exec(row.at(-1)) ?? [];
    expect(errors).toEqual(
      key ? { [key]: [expect.objectContaining({ message: expect.stringContaining(words) })] } : {},
    );
  });
});
