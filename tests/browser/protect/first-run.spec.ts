import { FORMLESS_APP } from "../../fixtures/protect/formless.ts";
import { expect } from "../../support/fixtures.ts";
import { personAt } from "../../support/guarded.ts";
import { html } from "../../support/site.ts";
import { test } from "../../support/toolbar.ts";

test("three clicks lead from a fresh install to a blocked save, without a form element or a lasting id", async ({
  shipped,
  site,
}) => {
  await shipped.allowWhenAsked("127.0.0.1");
  const tab = await shipped.open(site.add("/contacts/new", html(FORMLESS_APP)));

  const popup = await shipped.clickToolbar(tab);
  await popup.getByRole("button", { name: "Protect this form" }).click();
  await popup.getByRole("button", { name: "Turn on" }).click();
  await expect(popup.getByRole("heading", { name: "The rules are on, but untested" })).toBeVisible();
  await popup.close();

  for (const address of [undefined, site.add("/contacts/17/edit", html(FORMLESS_APP))]) {
    if (address) await tab.goto(address);
    await tab.getByLabel("Email").fill("ada@");
    await tab.getByRole("button", { name: "Save", exact: true }).click();
    await expect(tab.getByLabel("Customer")).toHaveAttribute("aria-invalid", "true");
    await expect(tab.getByLabel("Email")).toHaveAttribute("aria-invalid", "true");
  }
  await tab.getByRole("button", { name: "Cancel" }).click();
  await expect.poll(() => site.saves).toEqual(["Cancel"]);

  await tab.getByLabel("Customer").fill("Ada O'Brien");
  await tab.getByLabel("Email").fill("ada+crm@example.com");
  await tab.getByRole("button", { name: "Save", exact: true }).click();
  await expect.poll(() => site.saves).toEqual(["Cancel", "Save"]);
});

test("the profile is kept when the popup closes under the permission prompt, and the page confirms the grant", async ({
  shipped,
  site,
}) => {
  const tab = await shipped.open(site.page(FORMLESS_APP));
  const popup = await shipped.clickToolbar(tab);
  await popup.getByRole("button", { name: "Protect this form" }).click();
  // The prompt closes the popup, often before the click has been acknowledged.
  await Promise.all([
    popup.waitForEvent("close"),
    popup
      .getByRole("button", { name: "Turn on" })
      .click()
      .catch(() => {}),
  ]);

  await expect.poll(async () => (await shipped.send("readStore")).profiles.length).toBe(1);
  const report = await shipped.openPopup(tab);
  await expect(report.getByText("Needs access")).toBeVisible();

  await shipped.allowWhenAsked("127.0.0.1");
  await report
    .getByRole("button", { name: /^Grant access/ })
    .first()
    .click();
  await tab.bringToFront();
  const person = await personAt(tab, site, shipped);
  await person.sees("Access is granted");
  await person.press("Test it");
  await person.sees("breaks a rule now");
  await tab.getByRole("button", { name: "Save", exact: true }).click();
  await person.sees("The test passed");
  const [done, anyway] = await Promise.all(
    ["Done", "Save anyway"].map(async (name) => person.boxOf(await person.button(name))),
  );
  expect(Math.max(Math.abs(done.y - anyway.y), Math.abs(done.x - anyway.x) / 4)).toBeGreaterThan(60);
});
