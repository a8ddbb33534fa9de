import { mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { scratchFolder } from "../../support/command.ts";
import { expect, startExtension, test } from "../../support/fixtures.ts";
import { publish, teamFile, teamProfile } from "../../support/team.ts";

const POLICY_FOLDER = process.env.FORMPROOF_POLICY_FOLDER;
const EXAMPLE = readFileSync("docs/examples/chrome-policy.json", "utf8");

test("the manual's Chrome policy gives a managed profile, which outlasts a mistake and goes when the policy is emptied, as does a subscription", async ({
  site,
}) => {
  test.skip(!POLICY_FOLDER, "Policies are machine-wide: set FORMPROOF_POLICY_FOLDER to let this test write one.");
  test.slow();
  const home = scratchFolder();
  const first = await startExtension({ home });
  await first.close();
  // The id comes from the temporary folder's path, so the policy reaches no other copy of Formproof.
  const file = join(POLICY_FOLDER, `formproof-test-${first.extensionId}.json`);
  const policy = EXAMPLE.replace("EXTENSION_ID", first.extensionId);
  const expectStore = async (expected) => {
    const extension = await startExtension({ home });
    await expect.poll(() => extension.send("readStore"), { timeout: 60_000 }).toMatchObject(expected);
    await extension.close();
  };
  mkdirSync(POLICY_FOLDER, { recursive: true });
  try {
    writeFileSync(file, policy);
    await expectStore({ managed: [{ name: "Company CRM" }], profiles: [] });
    const { url } = publish(site, teamFile(teamProfile("One")));
    writeFileSync(
      file,
      policy.replace("required", "requierd").replace('"profiles"', `"subscriptions": ["${url}"], "profiles"`),
    );
    await expectStore({
      teams: [{ byPolicy: true, copy: { profiles: [{ name: "Tickets" }] } }],
      managed: [{ name: "Company CRM" }],
      managedProblem: expect.stringContaining("requierd"),
    });
    writeFileSync(file, policy.replace(/"profiles": ".*"/, '"profiles": ""'));
    await expectStore({ managed: [], teams: [] });
  } finally {
    rmSync(file, { force: true });
  }
});
