import type { Page } from "playwright-core";
import type { TabAudit } from "../../model/requests/audit.ts";
import { withProbe } from "../../model/requests/probe.ts";
import type { ExtensionBrowser } from "../browser/launch.ts";
import { readPage } from "../browser/reading.ts";
import { Failure } from "../failure.ts";
import type { Target } from "../targets.ts";
import type { AuditPlan } from "./plan.ts";

export type PageAudit = Pick<TabAudit, "page" | "checks">;

async function auditTab(browser: ExtensionBrowser, tabId: number): Promise<PageAudit> {
  const audit = await browser.send("auditTab", { tabId });
  if ("unreadable" in audit) throw new Failure("is not a page that an extension may read.");
  return audit;
}

export async function auditPage(
  browser: ExtensionBrowser,
  tab: Page,
  target: Target,
  plan: AuditPlan,
): Promise<PageAudit> {
  const tabId = await browser.tabIdOf(tab);
  const hasNoFields = ({ page }: PageAudit): boolean => page.forms.every(({ fields }) => fields.length === 0);
  const audit = await readPage(tab, target, plan, () => auditTab(browser, tabId), hasNoFields);
  if (!plan.probe) return audit;
  const probe = await browser.send("probeTab", { tabId });
  return { page: withProbe(audit.page, probe), checks: { ...audit.checks, ...probe.checks } };
}
