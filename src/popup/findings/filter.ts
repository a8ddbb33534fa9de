import type { CheckInfo, Finding, Severity } from "../../model/report.ts";
import { type FindingGroup, groupFindings, severityRank } from "../../reports/groups.ts";
import { searchFor } from "../../ui/search.ts";

export interface Filter {
  /** None stands for all. */
  severities: Severity[];
  kind: "all" | "wcag" | "advice";
  words: string;
}

export const NO_FILTER: Filter = { severities: [], kind: "all", words: "" };

export function applyFilter(findings: Finding[], checks: Record<string, CheckInfo>, filter: Filter): Finding[] {
  const { severities, kind, words } = filter;
  const matches = searchFor(words);
  return findings.filter(
    ({ severity, wcag, check, message, element, path }) =>
      (severities.length === 0 || severities.includes(severity)) &&
      (kind === "all" || (kind === "wcag") === wcag.length > 0) &&
      matches(check, checks[check]?.title, message, element, ...path, ...wcag),
  );
}

export interface PlacedGroup {
  form: number | undefined;
  group: FindingGroup;
}

/** One card for each check and severity. Within it, findings that one change mends stand together. */
export function cardsOf(findings: Finding[]): FindingGroup[] {
  const wcagFirst = findings.toSorted((a, b) => Number(b.wcag.length > 0) - Number(a.wcag.length > 0));
  const byCause = groupFindings(wcagFirst).flatMap((group) => group.findings);
  return groupFindings(byCause.map((finding) => ({ ...finding, cause: `${finding.severity} ${finding.wcag}` })));
}

/** The form with the gravest finding first, then in page order; in each, the gravest first, and WCAG before advice. */
export function groupByForm(findings: Finding[]): PlacedGroup[] {
  const rank = ([first]: PlacedGroup[]): number => severityRank(first?.group.severity ?? "notice");
  return [...Map.groupBy(findings, ({ form }) => form)]
    .sort(([a = Infinity], [b = Infinity]) => a - b)
    .map(([form, inForm]) => cardsOf(inForm).map((group) => ({ form, group })))
    .sort((a, b) => rank(a) - rank(b))
    .flat();
}
