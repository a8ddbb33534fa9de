import { readFileSync } from "node:fs";
import { ORDER, SPLIT_PHONE } from "../../fixtures/protect/order.ts";
import { expect, test } from "../../support/fixtures.ts";
import { mendReleases } from "../../support/mending.ts";
import { expectAccessible } from "../../support/screens.ts";
import { html } from "../../support/site.ts";
import { expectBlocked, protect, turnOn } from "./steps.ts";

async function protectedThenReleased(extension, site, release) {
  const tab = await extension.open(site.add("/orders/new", html(ORDER.before)));
  await turnOn(await protect(extension, tab));
  await tab.goto(site.add("/orders/new", html(release)));
  return { tab, popup: await extension.openPopup(tab), drafted: await extension.storedProfiles() };
}

test("old and new stand side by side, one click mends them, and History undoes it", async ({ extension, site }) => {
  const { tab, popup, drafted } = await protectedThenReleased(extension, site, ORDER.after);
  await expect(popup.locator(".mends tbody tr")).toHaveText([
    /order-form.*order-editor/,
    /PO number.*po.*PO number.*order\[reference]/,
    /Cost centre.*centre.*Cost center.*order\[costCentre]/,
    /Save.*button#save.*Save order/,
  ]);
  await expectAccessible(popup, extension, site);
  expect(await extension.storedProfiles()).toEqual(drafted);

  await popup.getByRole("button", { name: "Update the profile" }).click();
  await expect(popup.locator(".mends")).toHaveCount(0);
  const save = tab.getByRole("button", { name: "Save order" });
  await expectBlocked(tab, tab.getByLabel("Cost center"), save);
  for (const label of ["PO number", "Cost center", "Phone"]) await tab.getByLabel(label).fill("1");
  await save.click();
  await expect.poll(() => site.saves).toEqual(["saved"]);

  const [{ id }] = (await extension.send("readStore")).profiles;
  const options = await extension.open(extension.url(`src/options/index.html#/profile/${id}`));
  await options.getByRole("tab", { name: "History" }).click();
  await options
    .getByRole("button", { name: /^Restore/ })
    .first()
    .click();
  await options.getByRole("button", { name: /^Save/ }).click();
  await expect.poll(extension.storedProfiles).toEqual(drafted);
});

test("a field with two likely successors is said to be missing, and nothing is proposed", async ({
  extension,
  site,
}) => {
  const { popup } = await protectedThenReleased(extension, site, SPLIT_PHONE);
  await expect(popup.locator(".guarded")).toContainText(/2 of 3 fields.*phone/);
  await expect(popup.locator(".mends")).toHaveCount(0);
});

test("another form at the same address is no successor", async ({ extension, site }) => {
  const login = `<form><label>Phone <input name="phone"></label><label>Password <input type="password" name="pw"></label><button>Sign in</button></form>`;
  const { popup } = await protectedThenReleased(extension, site, login);
  await expect(popup.locator(".guarded")).toHaveCount(1);
  await expect(popup.locator(".mends")).toHaveCount(0);
});

test("a profile that was written by hand is mended by its keys and labels, with the rules that name them", async ({
  extension,
  site,
}) => {
  const fields = { po: { rules: "required", display: "PO number" }, cost_centre: "different:po", phone: "required" };
  await extension.importProfiles([{ name: "Old", sites: ["127.0.0.1"], forms: [{ submit: [".commit"], fields }] }]);
  const popup = await extension.openPopup(await extension.open(site.page(ORDER.after)));
  await popup.getByRole("button", { name: "Update the profile" }).click();
  await expect
    .poll(async () => (await extension.storedProfiles())[0].forms[0].fields)
    .toEqual({ "order[reference]": fields.po, "order[costCentre]": "different:order[reference]", phone: "required" });
});

test("over seeded releases, nearly every lost field is found again and none wrongly", async ({ extension, site }) => {
  const address = site.add("/checkout", readFileSync("demo/checkout.html", "utf8"));
  const { found, missed, wrong } = await mendReleases(extension, address, [...Array(12).keys()]);
  expect(wrong).toEqual([]);
  expect(found.length).toBeGreaterThan(Math.max(20, missed.length * 19));
});
