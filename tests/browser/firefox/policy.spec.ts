import { readFileSync } from "node:fs";
import { expect, test } from "@playwright/test";
import { startFirefox } from "../../support/firefox.ts";

test("the data in the manual's Firefox policy gives a managed profile", async () => {
  test.skip(process.platform !== "linux", "The manifest's place differs on other systems.");
  const { policies } = JSON.parse(readFileSync("docs/examples/firefox-policies.json", "utf8"));
  const [[name, data]] = Object.entries(policies["3rdparty"].Extensions);
  // A policy file is machine-wide. A storage manifest gives the same data to one home folder.
  const manifest = { name, description: "Formproof profiles", type: "storage", data };
  const firefox = await startFirefox({ files: { [`.mozilla/managed-storage/${name}.json`]: manifest } });
  await expect.poll(async () => (await firefox.send("readStore")).managed).toMatchObject([{ name: "Company CRM" }]);
  await firefox.close();
});
