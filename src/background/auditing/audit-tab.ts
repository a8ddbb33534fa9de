import { describeChecks, type Finding } from "../../model/report.ts";
import type { TabAudit } from "../../model/requests/audit.ts";
import type { Ignore } from "../../model/settings.ts";
import { translate } from "../../platform/i18n.ts";
import { readIgnores, readSettings } from "../storing/store.ts";
import { pageReportOf } from "./page-report.ts";
import { scanFrames, Unreadable } from "./scan-frames.ts";

function setAside(all: Finding[], ignores: Ignore[]): { findings: Finding[]; ignored: TabAudit["ignored"] } {
  const choices = new Map(ignores.map((ignore) => [`${ignore.check} ${ignore.fingerprint ?? ""}`, ignore]));
  const ignored: TabAudit["ignored"] = [];
  const findings = all.filter((finding) => {
    const by = choices.get(`${finding.check} `) ?? choices.get(`${finding.check} ${finding.fingerprint}`);
    if (by) ignored.push({ finding, by });
    return !by;
  });
  return { findings, ignored };
}

export async function auditTab(tabId: number, includeEmptyRequired = false): Promise<TabAudit | { unreadable: true }> {
  const start = performance.now();
  // Read while the script is on its way into the page.
  const options = readSettings().then(({ disabledChecks }) => ({ disabledChecks, includeEmptyRequired }));
  const tab = await scanFrames(tabId, options).catch((error: unknown) => {
    if (!(error instanceof Unreadable)) throw error;
  });
  if (!tab) return { unreadable: true };
  const { url, ...report } = pageReportOf(tab);
  const { findings, ignored } = setAside(report.findings, await readIgnores(URL.parse(url)?.hostname ?? ""));
  const checks = describeChecks(report.findings.map(({ check }) => check), translate);
  const auditMs = Math.round((performance.now() - start) * 10) / 10;
  return { page: { url, auditMs, ...report, findings }, checks, ignored };
}
