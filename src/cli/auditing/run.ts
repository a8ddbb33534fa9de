import type { Page } from "playwright-core";
import { type PageReport, REPORT_FORMAT, type Report } from "../../model/report.ts";
import { profilesAt } from "../../profiles/sites.ts";
import type { ExtensionBrowser } from "../browser/launch.ts";
import { Failure } from "../failure.ts";
import type { Target } from "../targets.ts";
import { briefly, note } from "../terminal.ts";
import { markBaseline } from "./baseline.ts";
import { auditPage } from "./page.ts";
import type { AuditPlan } from "./plan.ts";

export interface AuditRun {
  report: Report;
  /** Why each page that could not be audited was not. */
  failures: string[];
}

/** Returns the tab that was logged in, which is used again since apps keep tokens in a tab's sessionStorage. */
async function prepare(browser: ExtensionBrowser, plan: AuditPlan): Promise<Page | undefined> {
  const { context } = browser;
  const page = plan.preparations.length > 0 ? await context.newPage() : undefined;
  for (const step of plan.preparations) await step({ page: page as Page, context });
  // Only now, so that no profile stands in the way of logging in.
  if (plan.profiles.length > 0) await browser.send("importProfiles", { profiles: plan.profiles });
  return page;
}

/** A green run on a login page, or with a profile that never applied, would mislead. */
function pointOutSurprises(target: Target, tab: Page, plan: AuditPlan): void {
  const placeOf = ({ host, pathname }: URL): string => host + pathname.replace(/\/$/, "");
  const reached = new URL(tab.url());
  if (placeOf(reached) !== placeOf(new URL(target.url))) note(`It led to ${placeOf(reached)}.`, "  ");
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
  const loggedIn = await prepare(browser, plan);
  for (const [index, target] of plan.targets.entries()) {
    note(`[${index + 1}/${plan.targets.length}] ${target.name}`);
    const tab = loggedIn && !loggedIn.isClosed() ? loggedIn : await browser.context.newPage();
    try {
      // Between two routes of one app the browser would only change the fragment, and load nothing.
      if (tab === loggedIn) await tab.goto("about:blank");
      const { page, checks } = await auditPage(browser, tab, target, plan);
      const kept = markBaseline(withoutIgnored(asAddressed(page, target, tab), plan.ignored), plan.baseline);
      report.pages.push(kept);
      for (const { check } of kept.findings) if (checks[check]) report.checks[check] = checks[check];
      pointOutSurprises(target, tab, plan);
    } catch (error) {
      const reason = `${target.name} ${error instanceof Failure ? error.message : `could not be audited: ${briefly(error)}`}`;
      failures.push(reason);
      report.pages.push({ url: target.name, auditMs: 0, forms: [], findings: [], skipped: [{ path: [], reason }] });
    }
    if (tab !== loggedIn) await tab.close();
  }
  return { report, failures };
}
