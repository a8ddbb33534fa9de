import type { FillResult, ProbeGrid, ProbeProgress, ProbeTarget, RestoreResult } from "../probe.ts";
import type { CheckInfo, Finding, PageReport, Skipped } from "../report.ts";
import type { TabAudit } from "./audit.ts";

export interface TabProbe {
  findings: Finding[];
  ignored: TabAudit["ignored"];
  checks: Record<string, CheckInfo>;
  grid: ProbeGrid;
  /** Frames in which the probe failed. */
  skipped: Skipped[];
}

export interface ProbeStatus {
  /** Present while the probe runs. */
  progress?: ProbeProgress;
  /** The last result, for as long as the tab shows the same document at the same address. */
  result?: TabProbe;
  /** Whether sample data stands in place of values that can be put back. */
  canRestore: boolean;
}

export interface ProbePageRequests {
  /** Answers once the page is as it was. A request for a tab that is being probed joins that run. */
  probeTab(request: { tabId: number; form?: Pick<ProbeTarget, "frameId" | "path"> | undefined }): TabProbe;
  /** The tab's forms, the likeliest first, and the origin to which access must be granted before any is probed. */
  probeTargets(request: { tabId: number }): { forms: ProbeTarget[]; needsAccess: string | undefined };
  probeStatus(request: { tabId: number }): ProbeStatus;
  stopProbe(request: { tabId: number }): void;
  fillSample(request: { tabId: number; answersRadios?: boolean }): FillResult;
  restoreValues(request: { tabId: number }): RestoreResult;
}

export interface ProbeContentRequests {
  /** The top document is going away, or its run has ended without the background. */
  probeAbandoned(): void;
}

/** A page's report with the probe's result in it. What the audit has found already is not repeated. */
export function withProbe(page: PageReport, { findings, grid, skipped }: TabProbe): PageReport {
  const key = ({ check, path }: Finding): string => JSON.stringify([check, path]);
  const known = new Set(page.findings.map(key));
  const formOf = new Map(
    page.forms.flatMap(({ fields }, form) => fields.map(({ path }) => [JSON.stringify(path), form] as const)),
  );
  const added = findings
    .filter((finding) => !known.has(key(finding)))
    .map((finding) => ({ ...finding, form: formOf.get(JSON.stringify(finding.path)) }));
  return { ...page, findings: [...page.findings, ...added], skipped: [...page.skipped, ...skipped], probe: grid };
}
