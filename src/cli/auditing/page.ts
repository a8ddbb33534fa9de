import { setTimeout as sleep } from "node:timers/promises";
import { errors, type Page } from "playwright-core";
import type { TabAudit } from "../../model/requests/audit.ts";
import { withProbe } from "../../model/requests/probe.ts";
import type { ExtensionBrowser } from "../browser/launch.ts";
import { Failure } from "../failure.ts";
import type { Target } from "../targets.ts";
import { briefly } from "../terminal.ts";
import { visit } from "../visit.ts";
import type { AuditPlan } from "./plan.ts";

export type PageAudit = Pick<TabAudit, "page" | "checks">;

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
async function firstFrame(tab: Page): Promise<void> {
  const drawn = tab.evaluate(() => new Promise((done) => requestAnimationFrame(() => setTimeout(done))));
  await Promise.race([drawn.catch(() => undefined), sleep(FIRST_FRAME_MS, undefined, { ref: false })]);
}

async function auditTab(browser: ExtensionBrowser, tabId: number): Promise<PageAudit> {
  const audit = await browser.send("auditTab", { tabId });
  if ("unreadable" in audit) throw new Failure("is not a page that an extension may read.");
  return audit;
}

/** An app often draws its form after the load event, once its data has come. */
async function settle(tab: Page): Promise<void> {
  if ((await tab.locator("script").count()) === 0) return;
  await tab.waitForLoadState("networkidle", { timeout: LATE_FORM_MS }).catch(() => undefined);
}

export async function auditPage(
  browser: ExtensionBrowser,
  tab: Page,
  target: Target,
  plan: AuditPlan,
): Promise<PageAudit> {
  const tabId = await browser.tabIdOf(tab);
  await visit(tab, target, plan.timeoutMs);
  if (plan.waitFor) await waitFor(tab, plan.waitFor, plan.timeoutMs);
  await firstFrame(tab);
  let audit = await auditTab(browser, tabId);
  const noFields = audit.page.forms.every(({ fields }) => fields.length === 0);
  if (noFields && !plan.waitFor) {
    await settle(tab);
    audit = await auditTab(browser, tabId);
  }
  if (!plan.probe) return audit;
  const probe = await browser.send("probeTab", { tabId });
  return { page: withProbe(audit.page, probe), checks: { ...audit.checks, ...probe.checks } };
}
