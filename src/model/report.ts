import type { Path } from "./path.ts";
import type { ProbeGrid } from "./probe.ts";
import type { Translate } from "./text.ts";

export const REPORT_FORMAT = 1;

export const SEVERITIES = ["error", "warning", "notice"] as const;
export type Severity = (typeof SEVERITIES)[number];

export interface Finding {
  check: string;
  severity: Severity;
  message: string;
  fix: string;
  path: Path;
  related: Path[];
  /** Success criteria that this fails. Empty for advice. */
  wcag: string[];
  /** Survives unrelated edits of the page, and is the same in every language. */
  fingerprint: string;
  /** Index into the page's `forms`. Absent for a finding about the page as a whole. */
  form?: number;
  /** The element's start tag, without any value. */
  element?: string;
  /** The corrected markup, where it can be derived. */
  fixedMarkup?: string;
  /** Findings with the same `cause` are mended by one change, and are shown as a group. */
  cause?: string;
  /** Set when the finding stands in the baseline, and so does not count. */
  baseline?: boolean;
  /** The line of the page's file on which the element starts. */
  line?: number;
  /** A `data:image/` address of the element in its surroundings, with every value covered. */
  screenshot?: string;
  /** The auditor's own words. */
  note?: string;
  /** The states in which it was seen. Only `mergeStates` sets it. */
  states?: string[];
}

export interface FieldReport {
  path: Path;
  accessibleName: string;
  /** The input type, else the tag name or ARIA role. */
  type: string;
  name?: string;
  purpose?: string;
  /** Native constraints as written: `required`, `maxlength=8`. */
  constraints?: string[];
  /** The profile rules that apply. */
  rules?: string[];
  valid: boolean;
  /** Set where its only failure is to be required and empty, before anyone has touched it. */
  unfilled?: boolean;
}

export interface FormReport {
  path: Path;
  name?: string;
  /** True for the entry that gathers the fields outside any form. */
  formless?: boolean;
  fields: FieldReport[];
}

export interface Skipped {
  path: Path;
  reason: string;
  /** The origin of a frame that access would make readable. */
  origin?: string;
}

/** Where a check could not tell. It is no finding. */
export interface Undecided {
  check: string;
  path: Path;
  reason: string;
}

export interface PageReport {
  url: string;
  title?: string;
  /** Names this state of a flow. */
  state?: string;
  /** By this the side panel knows the state again when the flow is tested anew. */
  signature?: string;
  /** The auditor's own words. */
  note?: string;
  /** For a file below the working folder, its path from there, with forward slashes. */
  file?: string;
  /** Set when the page could not be audited at all. `skipped` says why. */
  failed?: boolean;
  /** How many of its findings stand under an earlier state. Only `mergeStates` sets it. */
  repeated?: number;
  auditMs: number;
  forms: FormReport[];
  findings: Finding[];
  skipped: Skipped[];
  undecided?: Undecided[];
  probe?: ProbeGrid;
}

export interface CheckInfo {
  title: string;
  /** Why it matters to a person who fills in the form. */
  why: string;
}

/** What names a finding in a comparison. */
export type FindingSummary = Pick<Finding, "check" | "severity" | "message" | "path" | "fingerprint" | "states"> &
  Pick<PageReport, "url">;

export interface Report {
  formproof: typeof REPORT_FORMAT;
  pages: PageReport[];
  /** By id, the checks that the findings name. */
  checks: Record<string, CheckInfo>;
  /** The auditor's own words. */
  note?: string;
  /** Why a flow ended before its last state. */
  stopped?: string;
  /** The baseline's findings that are gone. Present whenever there was a baseline. */
  fixed?: FindingSummary[];
}

export function hasFields({ forms }: PageReport): boolean {
  return forms.some(({ fields }) => fields.length > 0);
}

/** What the toolbar button counts: nothing on a page without fields. */
export function badgeCountOf(page: PageReport): number {
  return hasFields(page) ? page.findings.length : 0;
}

/** Whether a finding fails a run in which `failOn` is the mildest severity that counts. */
export function fails({ severity, baseline }: Finding, failOn: Severity | "never"): boolean {
  return !baseline && failOn !== "never" && SEVERITIES.indexOf(severity) <= SEVERITIES.indexOf(failOn);
}

/** The key in `_locales` of one of a check's texts. */
export function checkTextKey(check: string, text: string): string {
  return `check_${check.replaceAll("-", "_")}_${text}`;
}

/** The title and reason of each of these checks, as a report holds them. */
export function describeChecks(ids: Iterable<string>, translate: Translate): Record<string, CheckInfo> {
  const describe = (id: string): CheckInfo => ({
    title: translate(checkTextKey(id, "title")),
    why: translate(checkTextKey(id, "why")),
  });
  return Object.fromEntries([...new Set(ids)].map((id) => [id, describe(id)]));
}
