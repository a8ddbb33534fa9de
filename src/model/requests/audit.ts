import type { Path } from "../path.ts";
import type { CheckInfo, Finding, PageReport } from "../report.ts";
import type { FrameDescription } from "../scan.ts";
import type { Ignore } from "../settings.ts";

export interface TabAudit {
  page: PageReport;
  checks: Record<string, CheckInfo>;
  /** Findings that the user chose to hide on this site, each with the choice that hides it. */
  ignored: { finding: Finding; by: Ignore }[];
}

export interface AuditPageRequests {
  /** `unreadable` is a page that no extension may read, or that needs access. */
  auditTab(request: { tabId: number; includeEmptyRequired?: boolean }): TabAudit | { unreadable: true };
  /** Outlines the elements and scrolls to the first; no paths clears the outlines. Answers how many were found. */
  highlight(request: { tabId: number; paths: Path[] }): number;
  /** Keeps the badge of an automatically scanned page in step with the popup. */
  showFindingCount(request: { tabId: number; count: number }): void;
}

export interface AuditContentRequests {
  /** A frame answers the background's roll call. */
  announceFrame(description: FrameDescription): void;
  /** Has an automatically scanned page scanned again. False once that is turned off. */
  fieldsChanged(): boolean;
}
