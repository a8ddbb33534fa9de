import type { FindingSummary, Report } from "../model/report.ts";
import { comparisonOf } from "./comparison.ts";
import type { Context } from "./context.ts";

export interface Changes {
  /** "Fixed (2)" */
  heading: string;
  findings: FindingSummary[];
}

/** The new, remaining and fixed findings as the formats for people list them. Empty without a baseline. */
export function changesOf(report: Report, { say, language }: Context): Changes[] {
  if (!report.fixed) return [];
  const comparison = comparisonOf(report);
  return (["new", "remaining", "fixed"] as const).map((kind) => ({
    heading: `${say(`report_${kind}`)} (${comparison[kind].length.toLocaleString(language)})`,
    findings: comparison[kind],
  }));
}

/** The states in which a finding was seen, else its page. */
export function placeOf({ url, states }: FindingSummary, { say }: Context): string {
  return states?.join(say("report_comma")) ?? url;
}
