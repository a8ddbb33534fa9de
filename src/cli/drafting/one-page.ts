import { setTimeout as sleep } from "node:timers/promises";
import type { Page } from "playwright-core";
import type { ExtensionBrowser } from "../browser/launch.ts";
import type { BrowserPlan } from "../browser/plan.ts";
import { readPage } from "../browser/reading.ts";
import { startBrowser } from "../browser/start.ts";
import { Failure } from "../failure.ts";
import { type Target, targetsOf } from "../targets.ts";
import { noteRedirect } from "../visit.ts";

export interface OpenPage {
  send: ExtensionBrowser["send"];
  tab: Page;
  tabId: number;
  /** Where the page is now, after any redirect. */
  url: URL;
}

export function oneTarget(command: string, positionals: string[]): Target {
  const [target, more] = positionals.flatMap(targetsOf);
  if (!target || more) throw new Failure(`${command} takes one address or file.`);
  return target;
}

export function noFormIn({ name }: Target): Failure {
  return new Failure(`${name} shows no form that saves a record.`, [
    "If it needs a login, use --storage-state or --setup. If the form comes late, use --wait-for.",
  ]);
}

/** Starts a browser, reads one page with it, and closes it. */
export async function readOnePage<Result>(
  target: Target,
  plan: BrowserPlan,
  read: (page: OpenPage) => Promise<Result>,
  isEmpty: (result: Result) => boolean,
): Promise<Result> {
  const browser = await startBrowser({ browser: plan.browser, viewport: plan.viewport });
  try {
    const tab = await browser.context.newPage();
    for (const step of plan.preparations) await step({ page: tab, context: browser.context });
    const tabId = await browser.tabIdOf(tab);
    const hangs = async (): Promise<never> => {
      await sleep(plan.timeoutMs, undefined, { ref: false });
      throw new Failure(`did not answer within ${plan.timeoutMs / 1000} s. Allow more with --timeout.`);
    };
    const readInTime = (): Promise<Result> =>
      Promise.race([read({ send: browser.send, tab, tabId, url: new URL(tab.url()) }), hangs()]);
    const result = await readPage(tab, target, plan, readInTime, isEmpty).catch((error: unknown) => {
      throw error instanceof Failure ? new Failure(`${target.name} ${error.message}`) : error;
    });
    noteRedirect(tab, target);
    return result;
  } finally {
    await browser.close();
  }
}
