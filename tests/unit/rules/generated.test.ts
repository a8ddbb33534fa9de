// Running vitest with --update rewrites these files from the catalog.
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { englishTexts } from "../../../src/rules/catalog/texts.ts";
import { reference } from "./reference.ts";

test("the English texts are the catalog's", async () => {
  await expect(`${JSON.stringify(englishTexts(), null, 2)}\n`).toMatchFileSnapshot("../../../_locales/en/rules.json");
});

test("the manual's reference is the catalog's", async () => {
  const [guide] = readFileSync("docs/rules.md", "utf8").split("\n### ");
  await expect(`${guide}${reference()}\n`).toMatchFileSnapshot("../../../docs/rules.md");
});
