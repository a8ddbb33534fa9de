import { resolve } from "node:path";
import { findBrowser } from "../../src/cli/browser/find.ts";
import { launchExtension } from "../../src/cli/browser/launch.ts";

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
    storedProfiles: async () => (await browser.send("readStore")).profiles.map(({ profile }) => profile),
    /** Writes to the store behind the background's back, as another version or a fault would. */
    seedStore: (records) => browser.context.pages()[0].evaluate((all) => chrome.storage.local.set(all), records),
    audit: async (tab, options) =>
      (await browser.send("auditTab", { tabId: await browser.tabIdOf(tab), ...options })).page,
  };
}
