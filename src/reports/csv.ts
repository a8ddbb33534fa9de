import type { PageReport, Report } from "../model/report.ts";
import { formName } from "./details.ts";
import { groupFindings } from "./groups.ts";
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
      baseline: String(finding.baseline ?? false),
    })),
    ...page.skipped.map(({ path, reason }) => ({ kind: "skipped", path: pathText(path), message: reason })),
    ...(page.probe?.fields ?? []).flatMap(({ path, trials }) =>
      trials.map((trial) => ({ ...trial, kind: "probe", path: pathText(path) })),
    ),
  ];
}

export function renderCsv(report: Report): string {
  const rows = report.pages.flatMap((page) =>
    pageRows(page).map((row) => COLUMNS.map((column) => (column === "page" ? page.url : row[column]) ?? "")),
  );
  return csvText([COLUMNS, ...rows]);
}
