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

export interface PageReport {
  url: string;
  title?: string;
  auditMs: number;
  forms: FormReport[];
  findings: Finding[];
  skipped: Skipped[];
  probe?: ProbeGrid;
}

export interface CheckInfo {
  title: string;
  /** Why it matters to a person who fills in the form. */
  why: string;
}

export interface Report {
  formproof: typeof REPORT_FORMAT;
  pages: PageReport[];
  /** By id, the checks that the findings name. */
  checks: Record<string, CheckInfo>;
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
