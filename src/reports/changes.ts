import type { FindingSummary, Report } from "../model/report.ts";
import { comparisonOf } from "./comparison.ts";
import type { Context } from "./context.ts";

const MOST_LISTED = 50;

export interface Changes {
  /** "Fixed (2)" */
  heading: string;
  findings: FindingSummary[];
  /** Stands for the findings that are left out. */
  rest: string | false;
}

/** The new, remaining and fixed findings as the formats for people list them. Empty without a baseline. */
export function changesOf(report: Report, { say, count, language }: Context): Changes[] {
  if (!report.fixed) return [];
  const comparison = comparisonOf(report);
  return (["new", "remaining", "fixed"] as const).map((kind) => {
    const all = comparison[kind];
    // Only the fixed ones stand nowhere else in the report.
    const findings = kind === "fixed" ? all : all.slice(0, MOST_LISTED);
    return {
      heading: `${say(`report_${kind}`)} (${all.length.toLocaleString(language)})`,
      findings,
      rest: all.length > findings.length && count("report_rest", all.length - findings.length),
    };
  });
}

/** The states in which a finding was seen, else its page. */
export function placeOf({ url, states }: FindingSummary, { say }: Context): string {
  return states?.join(say("report_comma")) ?? url;
}
