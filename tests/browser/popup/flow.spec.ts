import { readFileSync } from "node:fs";
import { checkout, serverForm } from "../../fixtures/flow/checkout.ts";
import { expect } from "../../support/fixtures.ts";
import { expectAccessible } from "../../support/screens.ts";
import { test } from "../../support/toolbar.ts";

const button = (page, name) => page.getByRole("button", { name, exact: true });
const names = (panel) => panel.locator(".state input").evaluateAll((inputs) => inputs.map(({ value }) => value));
const expectStates = (panel, expected) => expect.poll(() => names(panel), { timeout: 30_000 }).toEqual(expected);
const choose = (panel, text) =>
  panel.getByLabel("Open").setInputFiles({ name: "run.json", mimeType: "application/json", buffer: Buffer.from(text) });

async function openPanel(extension, tab) {
  const panel = await extension.open(extension.url(`src/popup/panel.html?tab=${await extension.tabIdOf(tab)}`));
  await panel.setViewportSize({ width: 380, height: 800 });
  return panel;
}

async function saved(panel) {
  const [download] = await Promise.all([panel.waitForEvent("download"), button(panel, "Save").click()]);
  return readFileSync(await download.path(), "utf8");
}

async function walk(tab, panel, [first, refused, second, refusedAgain]) {
  await button(panel, "Start recording").click();
  await expectStates(panel, [first]);
  await button(tab, "Continue").click();
  await expectStates(panel, [first, refused]);
  await tab.fill("#customer", "Fairweather");
  await button(tab, "Continue").click();
  await expectStates(panel, [first, refused, second]);
  await tab.fill("#bay", "Quayside");
  await button(tab, "Continue").click();
  await expectStates(panel, [first, refused, second, refusedAgain]);
}

test.describe(() => {
  // The recording in hand outlasts a panel, and so a test.
  test.use({ ownBrowser: true });

  test("a flow is recorded with its errors, saved without values, and compared a release later", async ({
    extension,
    site,
  }) => {
    test.slow();
    const tab = await extension.open(site.add("/checkout", checkout()));
    let panel = await openPanel(extension, tab);
    await expectAccessible(panel, extension, site);
    const steps = ["Customer", "Customer, with errors", "Delivery", "Delivery, with errors"];
    await walk(tab, panel, steps);
    await tab.fill("#slot", "Morning");
    await button(tab, "Continue").click();
    await expectStates(panel, [...steps, "Thanks, …"]);

    await panel.getByLabel("Title of state 2").fill("No account");
    await panel.keyboard.press("Enter");
    await expectAccessible(panel, extension, site);
    await panel.getByRole("tab", { name: /Findings/ }).click();
    await expect(panel.getByRole("heading", { name: /has no name/ })).not.toContainText("×");
    await panel
      .getByRole("button", { name: /voucher/ })
      .first()
      .click();
    await expect(panel.getByText("Seen in:").locator("..")).toContainText("Customer, No account, Delivery");
    await panel.getByLabel("Auditor’s note").fill("Raised with the vendor");
    await expectAccessible(panel, extension, site);

    const file = await saved(panel);
    expect(file).not.toMatch(/Fairweather|Quayside|Morning/i);
    const checksIn = (index) => JSON.parse(file).pages[index].findings.map(({ check }) => check);
    expect(checksIn(1)).toEqual(
      expect.arrayContaining(["error-not-announced", "error-not-linked", "error-focus-lost"]),
    );
    expect(checksIn(3)).toEqual(expect.arrayContaining(["error-colour-only", "input-lost"]));
    expect([0, 2, 4].map(checksIn)).toEqual(Array(3).fill(["field-no-name"]));

    await panel.close();
    await tab.goto(site.add("/checkout", checkout({ mended: true })));
    panel = await openPanel(extension, tab);
    await expect(panel.locator(".state")).toHaveCount(5);
    await button(panel, "Clear").click();
    await choose(panel, file);
    await button(panel, "Test again").click();
    await walk(tab, panel, steps.with(1, "No account"));
    await expect(panel.getByText("nothing in them counts as fixed: Thanks, ….")).toBeVisible();
    await panel.getByRole("tab", { name: /Findings/ }).click();
    await expect(panel.locator("h2.form-name")).toHaveText(["New (0)", "Remaining (1)", /^Fixed \([5-7]\)/]);
    await expectAccessible(panel, extension, site);
    expect(await saved(panel)).toContain("Raised with the vendor");
  });

  test("a refusal that comes as a new page is judged, and says what it cannot tell", async ({ extension, site }) => {
    site.add("/refused", serverForm({ error: "Seat must be free" }));
    const tab = await extension.open(site.add("/booking", serverForm()));
    const panel = await openPanel(extension, tab);
    await button(panel, "Start recording").click();
    await expectStates(panel, ["Booking"]);
    await tab.getByLabel("Depot").fill("Quayside");
    await tab.getByLabel("Password").fill("hunter22");
    await button(tab, "Save").click();
    await expectStates(panel, ["Booking", "Booking, with errors"]);
    const file = await saved(panel);
    expect(file).not.toMatch(/Quayside|hunter22/);
    const { findings, undecided } = JSON.parse(file).pages[1];
    expect(findings.filter(({ check }) => /^(?:error|input)-/.test(check))).toMatchObject([
      { check: "input-lost", path: ["input#town"] },
    ]);
    expect(undecided).toMatchObject([{ check: "error-not-announced" }]);

    await tab.goto(site.add("/another", serverForm({ error: "Seat must be paid for" })));
    expect((await extension.send("watchFlow", { tabId: await extension.tabIdOf(tab) })).errors).toBe("");
  });

  test("states are taken by hand and dropped, and a damaged file changes nothing", async ({ extension, site }) => {
    const tab = await extension.open(site.add("/checkout", checkout()));
    const panel = await openPanel(extension, tab);
    await panel.getByRole("switch").click();
    await button(panel, "Start recording").click();
    await button(panel, "Record this state").click();
    await expectStates(panel, ["Customer"]);
    await button(panel, "Record this state").click();
    await expectStates(panel, ["Customer", "Customer (2)"]);
    await button(panel, "Drop “Customer”").click();
    await expectStates(panel, ["Customer (2)"]);
    await button(panel, "Undo").click();

    await choose(panel, (await saved(panel)).replace('"severity": "error"', '"severity": 3'));
    await expect(
      panel.getByText(/run.json was not opened. It is damaged.*line \d+.*findings\[0\].severity/),
    ).toBeVisible();
    await expectStates(panel, ["Customer", "Customer (2)"]);
    await expect((await openPanel(extension, tab)).getByText("gone when the panel closes")).toBeVisible();
    await tab.close();
    await expect(panel.getByRole("alert")).toHaveText("The recorded tab is closed.");
  });
});

test("as shipped, the toolbar opens the side panel, whose pictures show no value", async ({ shipped, site }) => {
  const tab = await shipped.open(site.add("/checkout", checkout()));
  const popup = await shipped.clickToolbar(tab);
  await button(popup, "Record a flow").click({ noWaitAfter: true });
  const panel = await shipped.sidePanel();
  await button(panel, "Start recording").click();
  await expectStates(panel, ["Customer"]);

  const pictureWith = async (value) => {
    await tab.fill("#customer", value);
    await tab.fill("[name=voucher]", value);
    await tab.getByRole("heading").click();
    await button(panel, "Record this state").click();
    await button(panel, "Drop “Customer”").waitFor();
    await expect(panel.locator(".state")).toHaveCount(2);
    await panel.locator(".state").first().getByRole("button").click();
    await button(panel, "Take pictures").click();
    await expect(panel.getByText("1 finding got a picture.")).toBeVisible({ timeout: 20_000 });
    await panel.getByRole("tab", { name: /Findings/ }).click();
    await panel.locator("button.finding").click();
    const picture = await panel.locator("img.picture").getAttribute("src");
    await panel.getByRole("tab", { name: /States/ }).click();
    await panel.getByLabel("Title of state 1").fill("Customer");
    await panel.getByLabel("Title of state 1").press("Enter");
    return picture;
  };
  const [one, other] = [await pictureWith("WWWWWWWW"), await pictureWith("iiiiiiii")];
  expect(one).toMatch(/^data:image\/jpeg;base64,/);
  expect(other).toBe(one);

  await tab.goto(site.add("/elsewhere", checkout()).replace(site.origin, site.otherOrigin));
  await expect(panel.getByText("This page is not being recorded")).toBeVisible({ timeout: 20_000 });
});
