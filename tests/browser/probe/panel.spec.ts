import { expect } from "../../support/fixtures.ts";
import { expectAccessible } from "../../support/screens.ts";
import { test } from "../../support/toolbar.ts";

const FAULTY = `<form method="post" action="/save" novalidate>
  <label>Email <input id="i" name="email" autocomplete="email" value="own@own.test"></label>
  <label>Last name <input name="last" autocomplete="family-name" onblur="this.value = this.value.replace(/'/g, '')"></label>
  <button>Save</button></form>`;

async function onProbeTab(popup) {
  await popup.getByRole("tab", { name: "Probe" }).click();
  return popup;
}

test("from the toolbar: it warns, runs on after the popup closes, and sends nothing", async ({ shipped, site }) => {
  // Only the browser's own rules stop this image, and the timer makes the page slow enough to close the popup on.
  const leaks = `<script>i.onchange = () => { sink.innerHTML = '<img alt="" src="/save?v=' + i.value + '">'; setTimeout(() => {}, 240); };</script>`;
  const tab = await shipped.open(site.page(`${FAULTY}<p id="sink"></p>${leaks}`));
  const first = await onProbeTab(await shipped.clickToolbar(tab));
  await expect(first.getByText("Does this page keep drafts?")).toBeVisible();
  await expect(first.getByRole("link", { name: "Allow all sites" })).toBeVisible();
  await first.getByRole("button", { name: "Start the probe" }).click();
  await expect(first.getByRole("progressbar")).toBeVisible();
  await first.evaluate(() => void setTimeout(close));
  await expect(tab.getByLabel("Email")).not.toHaveValue("own@own.test");
  await expect(tab.getByLabel("Email")).toHaveValue("own@own.test", { timeout: 60_000 });

  const second = await onProbeTab(await shipped.clickToolbar(tab));
  await expect(second.getByText("2 problems found")).toBeVisible();
  await expect(second.getByRole("row", { name: "O'Brien Accepted Altered OBrien" })).toBeVisible();
  expect(site.saves).toEqual([]);
});

test("each state of the panel is accessible, and Stop keeps the focus", async ({ extension, site }) => {
  const tab = await extension.open(
    site.page(`${FAULTY}<script>oninput = () => setTimeout(() => {}, window.delay ?? 240);</script>`),
  );
  const popup = await onProbeTab(await extension.openPopup(tab));
  await expectAccessible(popup, extension, site);
  await popup.getByRole("button", { name: "Start the probe" }).press("Enter");
  await expect(popup.getByRole("button", { name: "Stop" })).toBeFocused();
  await popup.keyboard.press("Enter");
  await expect(popup.getByText("ended before it had tried every field")).toBeVisible();

  await tab.evaluate("delay = 0");
  await popup.getByRole("button", { name: "Probe again" }).click();
  await expect(popup.getByText("2 problems found")).toBeVisible({ timeout: 60_000 });
  await popup.getByRole("button", { name: "Fill with sample data" }).click();
  await expect(popup.getByText("Filled 2 fields.")).toBeVisible();
  await expectAccessible(popup, extension, site);
  await popup.getByRole("button", { name: "Restore my values" }).click();
  await expect(tab.getByLabel("Email")).toHaveValue("own@own.test");
});
