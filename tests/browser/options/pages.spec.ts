import { expect, startExtension, test } from "../../support/fixtures.ts";
import { button, chooseFile, save, simple, textbox } from "./support.ts";

test("the practice form stops a save until its three slips are fixed", async ({ extension }) => {
  const tab = await extension.openOptions("#/welcome");
  await button(tab, "Save order").click();
  await expect(tab.locator("[aria-invalid=true]")).toHaveCount(3);
  await expect(textbox(tab, "Your email")).toBeFocused();
  await textbox(tab, "Your email").fill("orders@example.com");
  await textbox(tab, "Delivery date").fill("2030-02-28");
  await textbox(tab, "Quantity").fill("100");
  await expect(textbox(tab, "Quantity")).toHaveAccessibleDescription(/99/);
  await textbox(tab, "Quantity").fill("10");
  await button(tab, "Save order").click();
  await expect(tab.getByText("this save would go through")).toBeVisible();
});

test("settings are stored as they are switched, and a check that is off leaves the audit", async ({
  extension,
  site,
}) => {
  const page = await extension.open(site.page('<form><input name="q"><button>Go</button></form>'));
  const checksFound = async () => (await extension.audit(page)).findings.map(({ check }) => check);
  expect(await checksFound()).toContain("field-no-name");

  const tab = await extension.openOptions("#/settings");
  for (const name of ["Play sounds", "Read errors aloud", "Scan every site automatically"])
    await tab.getByRole("switch", { name }).click();
  await textbox(tab, "Search the checks").fill("field-no-name");
  await tab.locator(".checks").getByRole("switch").click();
  await expect
    .poll(() => extension.send("readSettings"))
    .toEqual({ sounds: true, speech: true, autoScan: true, disabledChecks: ["field-no-name"] });
  expect(await checksFound()).not.toContain("field-no-name");
  await button(tab, "Turn all on").click();
  await expect.poll(checksFound).toContain("field-no-name");
});

test("as shipped, access is asked for with the click, and nothing waits for the answer", async () => {
  const extension = await startExtension({ hosts: [] });
  // A headless browser shows no prompt. This answers it beforehand, and the page still has to ask.
  const answerYes = async (host) => {
    const manager = await extension.open("chrome://extensions");
    await manager.evaluate(
      ([id, pattern]) => chrome.developerPrivate.addHostPermission(id, pattern),
      [extension.extensionId, `*://${host}/*`],
    );
    await manager.close();
  };
  try {
    const tab = await extension.openOptions("#/new");
    const granted = () => tab.evaluate(async () => (await chrome.permissions.getAll()).origins.join());
    await answerYes("127.0.0.1");
    expect(await granted()).toBe("");
    await textbox(tab, "Profile name").fill("Saved");
    await textbox(tab, "Sites").fill("127.0.0.1");
    await save(tab);
    await expect.poll(granted).toContain("127.0.0.1");

    await tab.getByRole("link", { name: "All profiles" }).click();
    await extension.importProfiles([simple("Later", undefined, "localhost")]);
    await expect(tab.locator(".profile-row")).toHaveText([/Later.*Needs access/, /^Saved127/]);
    await answerYes("localhost");
    await button(tab, "Grant access for “Later”").click();
    await expect(tab.getByText("Needs access")).toBeHidden();

    await answerYes("asked.example");
    const asking = await extension.openOptions("#/access?origins=https://asked.example/*,file:///*");
    await expect(asking.locator("main li")).toHaveText(["asked.example"]);
    await button(asking, "Grant access").click();
    await expect(asking.getByText("Access is granted.")).toBeVisible();

    await tab.bringToFront();
    await chooseFile(tab, [simple("Unanswered")]);
    await button(tab, "Apply import").click();
    await expect(tab.getByRole("status")).toHaveText("Imported 1 profile.");
    await expect(tab.locator(".profile-row").last()).toContainText("Needs access");
  } finally {
    await extension.close();
  }
});
