import { own } from "../model/own.ts";
import type { ProbeTrial } from "../model/probe.ts";
import {
  type CheckInfo,
  type Finding,
  type PageReport,
  type Report,
  SEVERITIES,
  type Skipped,
} from "../model/report.ts";
import type { Context } from "./context.ts";
import { type FindingGroup, groupFindings } from "./groups.ts";
import { pageKey } from "./page-key.ts";

/** A group of findings as the formats for people show it: what they all say stands once, at the top. */
export interface Entry extends FindingGroup, CheckInfo {
  message: string | undefined;
  fix: string | undefined;
  /** True when all of its findings are in the baseline. */
  baseline: boolean;
}

export interface Section {
  heading: string;
  entries: Entry[];
}

export function checkInfo(report: Report, check: string): CheckInfo {
  return own(report.checks, check) ?? { title: check, why: "" };
}

export function entriesOf(page: PageReport, report: Report): Entry[] {
  return groupFindings(page.findings).map((group) => {
    const [first] = group.findings;
    const shared = (key: "message" | "fix"): string | undefined =>
      group.findings.every((finding) => finding[key] === first[key]) ? first[key] : undefined;
    return {
      ...group,
      ...checkInfo(report, group.check),
      message: shared("message"),
      fix: shared("fix"),
      baseline: group.findings.every((finding) => finding.baseline),
    };
  });
}

export function sectionsOf(page: PageReport, report: Report, { say }: Context): Section[] {
  const entries = entriesOf(page, report);
  return [
    { heading: say("report_wcagFailures"), entries: entries.filter(({ wcag }) => wcag.length > 0) },
    { heading: say("report_advice"), entries: entries.filter(({ wcag }) => wcag.length === 0) },
  ].filter((section) => section.entries.length > 0);
}

/** Findings in the baseline do not count. */
export function countNew(findings: readonly Finding[], severity: Finding["severity"]): number {
  return findings.filter((finding) => finding.severity === severity && !finding.baseline).length;
}

/** "2 errors, 1 notice, 4 in the baseline" */
export function tally(findings: readonly Finding[], { say, count }: Context): string {
  const known = findings.filter((finding) => finding.baseline).length;
  const parts = SEVERITIES.flatMap((severity) => {
    const found = countNew(findings, severity);
    return found > 0 ? [count(`report_${severity}s`, found)] : [];
  });
  if (parts.length === 0) parts.push(say(known > 0 ? "report_noNewFindings" : "report_noFindings"));
  if (known > 0) parts.push(count("report_known", known));
  return parts.join(say("report_comma"));
}

/** The parts that were not read, and the questions that a check or the probe could not answer. */
export function untestedIn({ skipped, undecided = [], probe }: PageReport): Skipped[] {
  return [...skipped, ...undecided, ...(probe?.gaps ?? []).map((reason) => ({ path: [], reason }))];
}

export function headingOf({ state, title, url }: PageReport): string {
  return state || title || url;
}

/** A page's tally, which calls neither a page that failed nor a state with known faults free of findings. */
export function pageTally(page: PageReport, context: Context): string {
  const { say, count } = context;
  if (page.failed) return say("report_skipped");
  if (!page.repeated) return tally(page.findings, context);
  const first = page.findings.length > 0 ? [tally(page.findings, context)] : [];
  return [...first, count("report_repeated", page.repeated)].join(say("report_comma"));
}

/** "2 forms, 14 fields". What several states of one page show is counted once. */
export function coverage(pages: readonly PageReport[], { say, count }: Context): string {
  const [places, forms, fields] = [new Set<string>(), new Set<string>(), new Set<string>()];
  for (const [index, page] of pages.entries()) {
    const place = page.state === undefined ? String(index) : pageKey(page);
    places.add(place);
    for (const form of page.forms) {
      if (!form.formless) forms.add(`${place} ${form.path}`);
      for (const field of form.fields) fields.add(`${place} ${field.path}`);
    }
  }
  const states = pages.filter(({ state }) => state !== undefined).length;
  const parts = [count("report_forms", forms.size), count("report_fields", fields.size)];
  if (states > 1) parts.unshift(count("report_states", states));
  if (pages.length !== 1) parts.unshift(count("report_pages", places.size));
  return parts.join(say("report_comma"));
}

/** The pages, forms and fields that were audited, and on which day. */
export function scope(report: Report, context: Context): string {
  const day = context.date?.toLocaleDateString(context.language, { dateStyle: "long" });
  return [day, coverage(report.pages, context)].filter(Boolean).join(" · ");
}

/** What stands beside an entry's title. */
export function tagsOf(entry: Entry, { say, count }: Context): string[] {
  return [
    entry.wcag.length > 0 ? `WCAG ${entry.wcag.join(", ")}` : "",
    entry.findings.length > 1 ? count("report_places", entry.findings.length) : "",
    entry.baseline ? say("report_baseline") : "",
  ].filter(Boolean);
}

export function isSurprise({ expected, observed }: ProbeTrial): boolean {
  return observed !== "unknown" && observed !== expected;
}

export function observedText({ observed, became }: ProbeTrial, { say }: Context): string {
  return became === undefined ? say(`report_${observed}`) : say("report_became", { value: became });
}
