import type { PageReport, Report } from "../model/report.ts";
import { formName } from "./details.ts";
import { groupFindings } from "./groups.ts";
import { untestedIn } from "./outline.ts";
import { csvText } from "./spreadsheet.ts";
import { pathText } from "./visible.ts";

const COLUMNS = [
  "page",
  "kind",
  "severity",
  "check",
  "wcag",
  "message",
  "fix",
  "form",
  "path",
  "related",
  "element",
  "fixedMarkup",
  "cause",
  "baseline",
  "fingerprint",
  "value",
  "expected",
  "observed",
  "became",
  "states",
  "note",
] as const;

type Row = Partial<Record<(typeof COLUMNS)[number], string>>;

function pageRows(page: PageReport): Row[] {
  const findings = groupFindings(page.findings).flatMap((group) => group.findings);
  return [
    ...findings.map((finding) => ({
      ...finding,
      kind: finding.wcag.length > 0 ? "wcag" : "advice",
      wcag: finding.wcag.map((criterion) => `WCAG ${criterion}`).join(", "),
      form: formName(page, finding),
      path: pathText(finding.path),
      related: finding.related.map(pathText).join(", "),
      states: finding.states?.join(", "),
      baseline: String(finding.baseline ?? false),
    })),
    ...untestedIn(page).map(({ path, reason }) => ({
      kind: "skipped",
      path: pathText(path),
      message: reason,
      states: page.state,
    })),
    ...(page.probe?.fields ?? []).flatMap(({ path, trials }) =>
      trials.map((trial) => ({ ...trial, kind: "probe", path: pathText(path) })),
    ),
  ];
}

export function renderCsv({ pages, fixed = [], stopped }: Report): string {
  const rows: Row[] = [
    ...pages.flatMap((page) => pageRows(page).map((row) => ({ ...row, page: page.url }))),
    ...fixed.map(({ url, path, states, ...finding }) => ({
      ...finding,
      page: url,
      kind: "fixed",
      path: pathText(path),
      states: states?.join(", "),
    })),
    ...(stopped ? [{ kind: "skipped", message: stopped }] : []),
  ];
  return csvText([COLUMNS, ...rows.map((row) => COLUMNS.map((column) => row[column] ?? ""))]);
}
