// `npx vitest run -u` rewrites these files from the catalog.
import { expect, test } from "vitest";
import { englishTexts } from "../../../src/rules/catalog/texts.ts";

test("the English texts are the catalog's", async () => {
  await expect(`${JSON.stringify(englishTexts(), null, 2)}\n`).toMatchFileSnapshot("../../../_locales/en/rules.json");
});
