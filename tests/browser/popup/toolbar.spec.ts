import { expect } from "../../support/fixtures.ts";
import { test } from "../../support/toolbar.ts";

const MISMATCH = `<form><label for="billCity">City</label><input id="billcity" name="city"><button>Save</button></form>`;

test("the toolbar popup shows a mismatch, outlines it, and opens in a tab", async ({ shipped, site }) => {
  const tab = await shipped.open(site.page(MISMATCH));
  const popup = await shipped.clickToolbar(tab);
  await popup.getByRole("button", { name: /billCity.*billcity/ }).click();
  await expect(tab.locator("[data-part=outline]")).toHaveCount(2);

  // The browser may give it less room than it asks for.
  await expect(popup.getByRole("button", { name: "Protect this form" })).toBeInViewport({ ratio: 1 });

  const opened = shipped.context.waitForEvent("page");
  await popup.getByRole("button", { name: "Open in a tab" }).click({ noWaitAfter: true });
  await expect((await opened).getByRole("button", { name: /billCity/ })).toBeVisible();
});

test("it says so on a page that it may not read", async ({ shipped }) => {
  const tab = await shipped.open("chrome://version/");
  const popup = await shipped.clickToolbar(tab);
  await expect(popup.getByRole("heading", { name: "Formproof may not read this page" })).toBeVisible();
  await tab.close();
});

test("a frame from another site is listed as not checked until access is granted", async ({ shipped, site }) => {
  await shipped.allowWhenAsked("localhost");
  const framed = site.page(MISMATCH).replace(site.origin, site.otherOrigin);
  const tab = await shipped.open(site.page(`<iframe id="pay" title="Payment" src="${framed}"></iframe>`));
  const popup = await shipped.clickToolbar(tab);
  await expect(popup.getByText("1 part of the page was not checked")).toBeVisible();
  await popup.getByRole("button", { name: /Grant access.*localhost/ }).click();
  await expect(popup.getByRole("button", { name: /billCity/ })).toBeVisible();
  await expect(popup.getByText("was not checked")).toBeHidden();
  await tab.close();
});

test("Escape closes a dialog, and is kept from the browser, which would close the popup", async ({ shipped, site }) => {
  const popup = await shipped.clickToolbar(await shipped.open(site.page(MISMATCH)));
  await popup.getByRole("button", { name: "Export the report" }).click();
  await popup.evaluate(() => addEventListener("keydown", (event) => (window.taken = event.defaultPrevented)));
  await popup.keyboard.press("Escape");
  await expect(popup.getByRole("dialog")).toBeHidden();
  await expect(popup.getByRole("button", { name: "Export the report" })).toBeFocused();
  expect(await popup.evaluate(() => window.taken)).toBe(true);
});
