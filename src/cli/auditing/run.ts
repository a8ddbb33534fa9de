import type { Page } from "playwright-core";
import { type PageReport, REPORT_FORMAT, type Report } from "../../model/report.ts";
import { profilesAt } from "../../profiles/sites.ts";
import type { ExtensionBrowser } from "../browser/launch.ts";
import { Failure } from "../failure.ts";
import type { Target } from "../targets.ts";
import { briefly, note } from "../terminal.ts";
import { noteRedirect } from "../visit.ts";
import { markBaseline } from "./baseline.ts";
import { auditPage } from "./page.ts";
import type { AuditPlan } from "./plan.ts";

const RECOVERY_MS = 3000;

export interface AuditRun {
  report: Report;
  /** Why each page that could not be audited was not. */
  failures: string[];
}

async function prepare(browser: ExtensionBrowser, page: Page, plan: AuditPlan): Promise<void> {
  for (const step of plan.preparations) await step({ page, context: browser.context });
  // Only now, so that no profile stands in the way of logging in.
  if (plan.profiles.length > 0) await browser.send("importProfiles", { profiles: plan.profiles });
}

/** A green run on a login page, or with a profile that never applied, would mislead. */
function pointOutSurprises(target: Target, tab: Page, plan: AuditPlan): void {
  const reached = new URL(tab.url());
  noteRedirect(tab, target);
  if (plan.profiles.length > 0 && profilesAt(plan.profiles, reached).length === 0) note("No profile covers it.", "  ");
}

/** The extension drops a query's values, which a form may have put there. These are the user's own, and tell pages apart. */
function asAddressed(page: PageReport, target: Target, tab: Page): PageReport {
  const [asked, reached] = [target.url, tab.url()].map(
    (address) => Object.assign(new URL(address), { username: "", password: "" }).href,
  );
  return asked && asked === reached ? { ...page, url: asked } : page;
}

function withoutIgnored(page: PageReport, ignored: string[]): PageReport {
  return { ...page, findings: page.findings.filter(({ check }) => !ignored.includes(check)) };
}

/** Audits every page in turn. One that fails keeps its place in the report, and does not stop the rest. */
export async function runAudit(browser: ExtensionBrowser, plan: AuditPlan): Promise<AuditRun> {
  const report: Report = { formproof: REPORT_FORMAT, pages: [], checks: {} };
  const failures: string[] = [];
  // One tab serves every page: it is quicker, and apps keep a login's tokens in the tab's sessionStorage.
  let tab = await browser.context.newPage();
  await prepare(browser, tab, plan);
  for (const [index, target] of plan.targets.entries()) {
    note(`[${index + 1}/${plan.targets.length}] ${target.name}`);
    if (tab.isClosed()) tab = await browser.context.newPage();
    try {
      const { page, checks } = await auditPage(browser, tab, target, plan);
      const kept = markBaseline(withoutIgnored(asAddressed(page, target, tab), plan.ignored), plan.baseline);
      report.pages.push(kept);
      for (const { check } of kept.findings) if (checks[check]) report.checks[check] = checks[check];
      pointOutSurprises(target, tab, plan);
    } catch (error) {
      const reason = `${target.name} ${error instanceof Failure ? error.message : `could not be audited: ${briefly(error)}`}`;
      failures.push(reason);
      report.pages.push({ url: target.name, auditMs: 0, forms: [], findings: [], skipped: [{ path: [], reason }] });
      // The page may hang or have crashed, and must not take the next one with it.
      await tab.goto("about:blank", { timeout: RECOVERY_MS }).catch(() => tab.close());
    }
  }
  return { report, failures };
}
