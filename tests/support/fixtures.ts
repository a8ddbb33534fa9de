import { resolve } from "node:path";
import { test as base } from "@playwright/test";
import { findBrowser } from "../../src/cli/browser/find.ts";
import { launchExtension } from "../../src/cli/browser/launch.ts";
import { startSite } from "./site.ts";

export { expect } from "@playwright/test";

/** A browser of its own with the built extension. `hosts: []` leaves the manifest as shipped. */
export async function startExtension(options = {}) {
  const browser = await launchExtension({
    executablePath: findBrowser(),
    extension: resolve("dist/chrome"),
    hosts: ["http://*/*", "https://*/*"],
    ...options,
  });
  const url = (path) => `chrome-extension://${browser.extensionId}/${path}`;
  const open = async (address) => {
    const tab = await browser.context.newPage();
    await tab.goto(address);
    return tab;
  };
  return {
    ...browser,
    url,
    open,
    openOptions: (hash = "") => open(url(`src/options/index.html${hash}`)),
    openPopup: async (tab) => open(url(`src/popup/index.html?tab=${await browser.tabIdOf(tab)}`)),
    importProfiles: (profiles) => browser.send("importProfiles", { profiles }),
    audit: async (tab, options) =>
      (await browser.send("auditTab", { tabId: await browser.tabIdOf(tab), ...options })).page,
  };
}

async function reset(extension) {
  const [bridge, ...tabs] = extension.context.pages();
  for (const tab of tabs) await tab.close();
  await bridge.evaluate(() => chrome.storage.local.clear());
  // The background notices a store that was changed behind its back, and a write waits until it has caught up.
  await extension.send("changeSettings", {}).catch(() => {});
}

/** `extension` is one browser for a worker's tests, emptied after each; `site` is new for each. */
export const test = base.extend({
  sharedExtension: [
    // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern
    async ({}, use) => {
      const extension = await startExtension();
      await use(extension);
      await extension.close();
    },
    { scope: "worker" },
  ],
  extension: async ({ sharedExtension }, use) => {
    await use(sharedExtension);
    await reset(sharedExtension);
  },
  // biome-ignore lint/correctness/noEmptyPattern: as above
  site: async ({}, use) => {
    const site = await startSite();
    await use(site);
    site.close();
  },
});
