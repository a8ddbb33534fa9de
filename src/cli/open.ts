import { resolve } from "node:path";
import type { Page } from "playwright-core";
import type { ExtensionBrowser } from "./browser/launch.ts";
import { startBrowser } from "./browser/start.ts";
import { Failure } from "./failure.ts";
import { parseFlags } from "./flags.ts";
import { loadProfiles } from "./profile-file.ts";
import { targetsOf } from "./targets.ts";
import { briefly, note } from "./terminal.ts";
import { visit } from "./visit.ts";

const FLAGS = { profile: { type: "string" }, browser: { type: "string" }, "data-dir": { type: "string" } } as const;
const LOAD_TIMEOUT_MS = 30_000;

interface DeveloperPrivate {
  updateExtensionConfiguration(change: { extensionId: string; pinnedToToolbar: boolean }): Promise<void>;
}

/** Playwright answers dialogs, takes downloads and fixes the colour scheme; a person wants none of that. */
async function handToPerson({ context, extensionId }: ExtensionBrowser, tab: Page): Promise<void> {
  context.on("dialog", () => undefined);
  const session = await context.browser()?.newBrowserCDPSession();
  await session?.send("Browser.setDownloadBehavior", { behavior: "default" });
  try {
    await tab.goto("chrome://extensions");
    await tab.evaluate((id) => {
      const { developerPrivate } = chrome as unknown as { developerPrivate: DeveloperPrivate };
      return developerPrivate.updateExtensionConfiguration({ extensionId: id, pinnedToToolbar: true });
    }, extensionId);
  } catch {
    note("Formproof is under the puzzle piece in the toolbar.");
  }
}

export async function open(args: string[]): Promise<number> {
  const { values, positionals } = parseFlags(args, FLAGS);
  const [target, ...more] = positionals.flatMap(targetsOf);
  if (more.length > 0) throw new Failure("open takes one address or file.");
  const profiles = values.profile === undefined ? [] : loadProfiles(values.profile);
  if (process.platform === "linux" && !process.env.DISPLAY && !process.env.WAYLAND_DISPLAY) {
    throw new Failure("There is no display to open a browser on. formproof audit needs none.");
  }

  const home = values["data-dir"] && resolve(values["data-dir"]);
  const browser = await startBrowser({ browser: values.browser, headless: false, viewport: null, home });
  const closed = browser.context.waitForEvent("close", { timeout: 0 });
  try {
    await browser.send("importProfiles", { profiles });
    const [bridge] = browser.context.pages();
    const tab = await browser.context.newPage();
    await bridge?.close();
    await handToPerson(browser, tab);
    const welcome = {
      name: "Formproof",
      url: `chrome-extension://${browser.extensionId}/src/options/index.html#/welcome`,
    };
    await visit(tab, target ?? welcome, LOAD_TIMEOUT_MS).catch((error: unknown) => {
      // The person may close the window before the page is in.
      if (!tab.isClosed()) throw new Failure(`${(target ?? welcome).name} ${briefly(error)}`);
    });
    note("The browser is open, with Formproof in its toolbar. Close it to finish.");
    if (!home) note("It forgets everything when it closes: export new profiles first, or use --data-dir.");
    await closed;
    return 0;
  } finally {
    await browser.close();
  }
}
