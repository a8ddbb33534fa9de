import type { CheckInfo, Finding, Severity } from "../../model/report.ts";
import { type FindingGroup, groupFindings } from "../../reports/groups.ts";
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

/** Forms in page order and then the page as a whole; in each, the gravest first, and WCAG failures before advice. */
export function groupByForm(findings: Finding[]): PlacedGroup[] {
  const wcagFirst = findings.toSorted((a, b) => Number(b.wcag.length > 0) - Number(a.wcag.length > 0));
  return [...Map.groupBy(wcagFirst, ({ form }) => form)]
    .sort(([a = Infinity], [b = Infinity]) => a - b)
    .flatMap(([form, inForm]) => groupFindings(inForm).map((group) => ({ form, group })));
}
