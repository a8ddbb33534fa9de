import type { Finding } from "../../model/report.ts";
import type { TabAudit } from "../../model/requests/audit.ts";
import { type TabProbe, withProbe } from "../../model/requests/probe.ts";
import type { Ignore } from "../../model/settings.ts";

export function ignoreKey({ check, fingerprint = "" }: Pick<Ignore, "check" | "fingerprint">): string {
  return `${check} ${fingerprint}`;
}

export function mergeProbe(audit: TabAudit, probe: TabProbe | undefined): TabAudit {
  if (!probe) return audit;
  return {
    page: withProbe(audit.page, probe),
    checks: { ...audit.checks, ...probe.checks },
    ignored: [...audit.ignored, ...probe.ignored],
  };
}

/** Sorts every finding anew into shown and ignored, so that a choice takes effect without another audit. */
export function withIgnores(audit: TabAudit, ignores: readonly Ignore[]): TabAudit {
  const byKey = new Map(ignores.map((ignore) => [ignoreKey(ignore), ignore]));
  const findings: Finding[] = [];
  const ignored: TabAudit["ignored"] = [];
  for (const finding of [...audit.page.findings, ...audit.ignored.map((entry) => entry.finding)]) {
    const by = byKey.get(ignoreKey({ check: finding.check })) ?? byKey.get(ignoreKey(finding));
    if (by) ignored.push({ finding, by });
    else findings.push(finding);
  }
  return { ...audit, page: { ...audit.page, findings }, ignored };
}
