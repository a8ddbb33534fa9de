import { readFileSync } from "node:fs";
import { startFirefox } from "../../support/firefox.ts";
import { expect, test } from "../../support/fixtures.ts";
import { publish, teamFile, teamProfile } from "../../support/team.ts";

test("the data in the manual's Firefox policy gives a managed profile, and a subscription beside a bad one", async ({
  site,
}) => {
  test.skip(process.platform !== "linux", "The manifest's place differs on other systems.");
  const { policies } = JSON.parse(readFileSync("docs/examples/firefox-policies.json", "utf8"));
  const [[name, data]] = Object.entries(policies["3rdparty"].Extensions);
  const subscriptions = [publish(site, teamFile(teamProfile("One"))).url, "ftp://files.example/team.json"];
  // A policy file is machine-wide. A storage manifest gives the same data to one home folder.
  const manifest = { name, description: "Formproof profiles", type: "storage", data: { ...data, subscriptions } };
  const firefox = await startFirefox({ files: { [`.mozilla/managed-storage/${name}.json`]: manifest } });
  await expect
    .poll(() => firefox.send("readStore"))
    .toMatchObject({
      managed: [{ name: "Company CRM" }],
      managedProblem: expect.stringContaining("ftp://files.example"),
      teams: [{ byPolicy: true, copy: { profiles: [{ name: "Tickets" }] } }],
    });
  await firefox.close();
});
