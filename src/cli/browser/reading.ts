import { setTimeout as sleep } from "node:timers/promises";
import { errors, type Page } from "playwright-core";
import { Failure } from "../failure.ts";
import type { Target } from "../targets.ts";
import { briefly } from "../terminal.ts";
import { visit } from "../visit.ts";
import type { BrowserPlan } from "./plan.ts";

const LATE_FORM_MS = 3000;
const FIRST_FRAME_MS = 2000;

async function waitFor(tab: Page, selector: string, timeoutMs: number): Promise<void> {
  try {
    await tab.locator(selector).first().waitFor({ state: "attached", timeout: timeoutMs });
  } catch (error) {
    const reason = error instanceof errors.TimeoutError ? `not there after ${timeoutMs / 1000} s.` : briefly(error);
    throw new Failure(`has no match for --wait-for ${selector}: ${reason}`);
  }
}

/** A person sees the page before they audit it, and many apps finish their form in the first frame. */
export async function firstFrame(tab: Page): Promise<void> {
  const drawn = tab.evaluate(() => new Promise((done) => requestAnimationFrame(() => setTimeout(done))));
  await Promise.race([drawn.catch(() => undefined), sleep(FIRST_FRAME_MS, undefined, { ref: false })]);
}

/** An app often draws its form after the load event, once its data has come. */
async function settle(tab: Page): Promise<void> {
  if ((await tab.locator("script").count()) === 0) return;
  await tab.waitForLoadState("networkidle", { timeout: LATE_FORM_MS }).catch(() => undefined);
}

/** Loads a page and reads it. If that finds nothing, it reads it again once the page has come to rest. */
export async function readPage<Result>(
  tab: Page,
  target: Target,
  plan: BrowserPlan,
  read: () => Promise<Result>,
  isEmpty: (result: Result) => boolean,
): Promise<Result> {
  // Between two routes of one app the browser would only change the fragment, and load nothing.
  if (tab.url().split("#")[0] === target.url.split("#")[0]) await tab.goto("about:blank");
  await visit(tab, target, plan.timeoutMs);
  if (plan.waitFor) await waitFor(tab, plan.waitFor, plan.timeoutMs);
  await firstFrame(tab);
  const result = await read();
  if (plan.waitFor || !isEmpty(result)) return result;
  await settle(tab);
  return read();
}
