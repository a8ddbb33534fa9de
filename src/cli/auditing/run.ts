import type { Page } from "playwright-core";
import type { Report } from "../../model/report.ts";
import { profilesAt } from "../../profiles/sites.ts";
import { withBaseline } from "../../reports/comparison.ts";
import type { ExtensionBrowser } from "../browser/launch.ts";
import { runFlow } from "../flows/flow.ts";
import type { Target } from "../targets.ts";
import { note, whyNotAudited } from "../terminal.ts";
import { noteRedirect } from "../visit.ts";
import { Auditor } from "./auditor.ts";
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

/** Audits every page in turn, and then the flow. A page that fails keeps its place in the report, and does not stop the rest. */
export async function runAudit(
  browser: ExtensionBrowser,
  plan: AuditPlan,
  abandon: (report: Report) => never,
): Promise<AuditRun> {
  const auditor = new Auditor(browser, plan);
  const { report, typed } = auditor;
  const failures: string[] = [];
  const compared = (whole: Report): Report => (plan.baseline ? withBaseline(whole, plan.baseline) : whole);
  if (plan.flow || plan.screenshots) await typed.listenTo(browser.context);
  // One tab serves every page: it is quicker, and apps keep a login's tokens in the tab's sessionStorage.
  let tab = await browser.context.newPage();
  await prepare(browser, tab, plan);
  for (const [index, target] of plan.targets.entries()) {
    note(`[${index + 1}/${plan.targets.length}] ${target.name}`);
    if (tab.isClosed()) tab = await browser.context.newPage();
    try {
      await auditor.addPage(tab, target);
      pointOutSurprises(target, tab, plan);
    } catch (error) {
      const reason = `${target.name} ${whyNotAudited(error)}`;
      failures.push(reason);
      report.pages.push({
        url: target.name,
        failed: true,
        auditMs: 0,
        forms: [],
        findings: [],
        skipped: [{ path: [], reason }],
      });
      // The page may hang or have crashed, and must not take the next one with it.
      await tab.goto("about:blank", { timeout: RECOVERY_MS }).catch(() => tab.close());
    }
  }
  if (plan.flow) {
    if (tab.isClosed()) tab = await browser.context.newPage();
    await auditor.watch(tab);
    report.stopped = await runFlow({
      script: plan.flow,
      page: tab,
      timeoutMs: plan.timeoutMs,
      redact: (text) => typed.redact(text),
      abandon: (stopped) => abandon(compared({ ...report, stopped })),
      auditState(name, page): Promise<void> {
        note(`[flow] ${name}`);
        return auditor.addState(page, name);
      },
    });
  }
  return { report: compared(report), failures };
}
