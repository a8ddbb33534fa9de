import { pageReportOf } from "../../joining/page-report.ts";
import { describeChecks } from "../../model/report.ts";
import type { TabAudit } from "../../model/requests/audit.ts";
import type { ScanOptions } from "../../model/scan.ts";
import { translate } from "../../platform/i18n.ts";
import { liveProfiles } from "../guarding/coverage.ts";
import { readSettings } from "../storing/store.ts";
import { setIgnoredAside } from "./ignores.ts";
import { scanFrames, Unreadable } from "./scan-frames.ts";

async function readOptions(includeEmptyRequired: boolean): Promise<ScanOptions> {
  const [{ disabledChecks }, profiles] = await Promise.all([readSettings(), liveProfiles()]);
  return { disabledChecks, includeEmptyRequired, withProfiles: profiles.length > 0 };
}

export async function auditTab(tabId: number, includeEmptyRequired = false): Promise<TabAudit | { unreadable: true }> {
  const start = performance.now();
  // The options are read while the script is on its way into the page.
  const tab = await scanFrames(tabId, readOptions(includeEmptyRequired)).catch((error: unknown) => {
    if (!(error instanceof Unreadable)) throw error;
  });
  if (!tab) return { unreadable: true };
  const { url, ...report } = pageReportOf(tab, translate);
  const { findings, ignored } = await setIgnoredAside({ url, ...report });
  const checks = describeChecks(
    report.findings.map(({ check }) => check),
    translate,
  );
  const auditMs = Math.round((performance.now() - start) * 10) / 10;
  return { page: { url, auditMs, ...report, findings }, checks, ignored };
}
