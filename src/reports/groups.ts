import { type Finding, SEVERITIES, type Severity } from "../model/report.ts";

/** Findings that one change mends. */
export interface FindingGroup {
  check: string;
  /** The gravest among its findings. */
  severity: Severity;
  wcag: string[];
  findings: [Finding, ...Finding[]];
}

export function severityRank(severity: Severity): number {
  return SEVERITIES.indexOf(severity);
}

/** Gravest first, and otherwise in page order. A finding without a `cause` is a group of one. */
export function groupFindings(findings: readonly Finding[]): FindingGroup[] {
  const groups = new Map<string | Finding, FindingGroup>();
  for (const finding of findings) {
    const { check, cause, severity, wcag } = finding;
    const key = cause === undefined ? finding : `${check} ${cause}`;
    const group = groups.get(key);
    if (!group) {
      groups.set(key, { check, severity, wcag, findings: [finding] });
      continue;
    }
    group.findings.push(finding);
    group.wcag = [...new Set([...group.wcag, ...wcag])];
    if (severityRank(severity) < severityRank(group.severity)) group.severity = severity;
  }
  return [...groups.values()].sort((a, b) => severityRank(a.severity) - severityRank(b.severity));
}
