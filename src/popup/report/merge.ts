import { applyIgnores } from "../../model/ignores.ts";
import type { TabAudit } from "../../model/requests/audit.ts";
import { type TabProbe, withProbe } from "../../model/requests/probe.ts";
import type { Ignore } from "../../model/settings.ts";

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
  const all = [...audit.page.findings, ...audit.ignored.map(({ finding }) => finding)];
  const { findings, ignored } = applyIgnores({ ...audit.page, findings: all }, ignores);
  return { ...audit, page: { ...audit.page, findings }, ignored };
}
