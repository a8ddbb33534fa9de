import * as v from "valibot";
import { type PageReport, REPORT_FORMAT } from "../../model/report.ts";
import { Failure } from "../failure.ts";
import { readJsonFile } from "../files.ts";

const baselineSchema = v.object({
  formproof: v.literal(REPORT_FORMAT),
  pages: v.array(v.object({ findings: v.array(v.object({ fingerprint: v.string() })) })),
});

/** The fingerprints in an earlier JSON report. */
export function readBaseline(path: string): Set<string> {
  const report = v.safeParse(baselineSchema, readJsonFile("--baseline", path));
  if (!report.success) {
    throw new Failure(
      `--baseline ${path}: this is not a report in format ${REPORT_FORMAT}. Make one with --format json.`,
    );
  }
  return new Set(report.output.pages.flatMap(({ findings }) => findings.map(({ fingerprint }) => fingerprint)));
}

export function markBaseline(page: PageReport, baseline: Set<string>): PageReport {
  const findings = page.findings.map((each) => (baseline.has(each.fingerprint) ? { ...each, baseline: true } : each));
  return { ...page, findings };
}
