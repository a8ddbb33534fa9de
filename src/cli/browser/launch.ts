import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { type BrowserContext, chromium, type Page } from "playwright-core";
import type { ArgumentsOf, Envelope, PageRequests, Reply, ResultOf } from "../../model/requests/index.ts";

export interface LaunchOptions {
  executablePath: string;
  /** The built extension. */
  extension: string;
  /** Hosts that a copy of it may use without a prompt. With none, the manifest is as shipped. */
  hosts: string[];
  /** Further files for that copy, by name. */
  files?: Record<string, string>;
  /** Keeps the browser's data, for a restart. Without it, a temporary folder is used and removed. */
  home?: string;
  headless?: boolean;
  sandbox?: boolean;
  language?: string;
  viewport?: { width: number; height: number } | null;
  args?: string[];
}

export interface ExtensionBrowser {
  context: BrowserContext;
  extensionId: string;
  home: string;
  /** A document of the extension, in which its APIs can be called. */
  bridge: Page;
  /** Asks the background, as the popup does. */
  send<Name extends keyof PageRequests>(
    request: Name,
    ...payload: ArgumentsOf<PageRequests[Name]>
  ): Promise<ResultOf<PageRequests[Name]>>;
  tabIdOf(page: Page): Promise<number>;
  close(): Promise<void>;
}

const QUIET = ["--disable-background-networking", "--disable-component-update", "--disable-sync", "--no-first-run"];

function copyExtension({ extension, hosts, files = {} }: LaunchOptions, home: string): string {
  const copy = join(home, "extension");
  rmSync(copy, { recursive: true, force: true });
  cpSync(extension, copy, { recursive: true });
  for (const [name, text] of Object.entries(files)) writeFileSync(join(copy, name), text);
  if (hosts.length > 0) {
    const file = join(copy, "manifest.json");
    writeFileSync(file, JSON.stringify({ ...JSON.parse(readFileSync(file, "utf8")), host_permissions: hosts }));
  }
  return copy;
}

async function loadExtension(context: BrowserContext, path: string): Promise<string> {
  // Branded Chrome ignores --load-extension, but every build takes this.
  const session = await context.browser()?.newBrowserCDPSession();
  if (!session) throw new Error("the browser closed while it was starting");
  return (await session.send("Extensions.loadUnpacked", { path })).id;
}

async function sendFrom(bridge: Page, envelope: Envelope): Promise<unknown> {
  // As one string, since Playwright's own serialiser is slow on a large report.
  const text = await bridge.evaluate(
    async (json) => JSON.stringify(await chrome.runtime.sendMessage(JSON.parse(json))),
    JSON.stringify(envelope),
  );
  const reply: Reply = JSON.parse(text);
  if ("error" in reply) throw new Error(reply.error);
  return reply.result;
}

async function tabIdOf(bridge: Page, page: Page): Promise<number> {
  const session = await page.context().newCDPSession(page);
  await session.send("Page.bringToFront");
  const { windowId } = await session.send("Browser.getWindowForTarget");
  await session.detach();
  const [tab] = await bridge.evaluate((id) => chrome.tabs.query({ active: true, windowId: id }), windowId);
  if (tab?.id === undefined) throw new Error("the tab was closed");
  return tab.id;
}

/** Starts Chromium or Chrome with the built extension in it. */
export async function launchExtension(options: LaunchOptions): Promise<ExtensionBrowser> {
  const home = options.home ?? mkdtempSync(join(tmpdir(), "formproof-"));
  const language = options.language ?? "en";
  let context: BrowserContext | undefined;
  const removeHome = (): void => {
    process.off("exit", removeHome);
    if (!options.home) rmSync(home, { recursive: true, force: true, maxRetries: 5 });
  };
  // It may hold a login, so it goes after an interrupt too.
  process.on("exit", removeHome);
  const close = async (): Promise<void> => {
    await context?.close();
    removeHome();
  };
  try {
    context = await chromium.launchPersistentContext(join(home, "profile"), {
      executablePath: options.executablePath,
      headless: options.headless ?? true,
      chromiumSandbox: options.sandbox,
      viewport: options.viewport,
      env: { ...process.env, LANGUAGE: language },
      ignoreDefaultArgs: ["--disable-extensions"],
      args: [...QUIET, "--enable-unsafe-extension-debugging", `--lang=${language}`, ...(options.args ?? [])],
    });
    const extensionId = await loadExtension(context, copyExtension(options, home));
    // Any document of the extension may talk to the background, and this one runs no code of its own.
    const bridge = context.pages()[0] ?? (await context.newPage());
    await bridge.goto(`chrome-extension://${extensionId}/manifest.json`);
    return {
      context,
      extensionId,
      home,
      bridge,
      send: (request, ...[payload]) => sendFrom(bridge, { request, payload }) as never,
      tabIdOf: (page) => tabIdOf(bridge, page),
      close,
    };
  } catch (error) {
    await close();
    throw error;
  }
}
