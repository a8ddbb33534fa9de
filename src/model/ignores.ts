import type { Finding } from "./report.ts";
import type { TabAudit } from "./requests/audit.ts";
import type { Ignore } from "./settings.ts";

export interface SortedFindings {
  findings: Finding[];
  ignored: TabAudit["ignored"];
}

export function ignoreKey({ check, fingerprint = "" }: Pick<Ignore, "check" | "fingerprint">): string {
  return `${check} ${fingerprint}`;
}

/** Parts the findings that stand from those that the user chose to hide. */
export function applyIgnores(all: readonly Finding[], ignores: readonly Ignore[]): SortedFindings {
  const choices = new Map(ignores.map((ignore) => [ignoreKey(ignore), ignore]));
  const sorted: SortedFindings = { findings: [], ignored: [] };
  for (const finding of all) {
    const by = choices.get(ignoreKey({ check: finding.check })) ?? choices.get(ignoreKey(finding));
    if (by) sorted.ignored.push({ finding, by });
    else sorted.findings.push(finding);
  }
  return sorted;
}
