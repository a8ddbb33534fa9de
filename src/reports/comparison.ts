import { grouped } from "../model/grouped.ts";
import type { Finding, FindingSummary, PageReport, Report } from "../model/report.ts";
import { pageKey } from "./page-key.ts";
import { mergeStates } from "./states.ts";

type EarlierFinding = Pick<Finding, "check" | "severity" | "message" | "path" | "fingerprint">;
type EarlierPage = Pick<PageReport, "url" | "file" | "state"> & { findings: EarlierFinding[] };

/** What a comparison reads of the earlier report. Any `Report` is one. */
export interface Baseline {
  pages: EarlierPage[];
}

export interface Comparison {
  new: FindingSummary[];
  remaining: FindingSummary[];
  fixed: FindingSummary[];
}

/** A report from before `file` existed names a file by its whole address, which differs between checkouts. */
function keyAmong(pages: PageReport[], earlier: EarlierPage): string {
  if (!earlier.url.startsWith("file:")) return pageKey(earlier);
  const same = pages.find(({ url }) => url === earlier.url);
  if (same || earlier.file !== undefined) return pageKey(same ?? earlier);
  const segments = (url: string): string[] => URL.parse(url)?.pathname.split("/") ?? [];
  const depth = ({ file }: PageReport): number => file?.split("/").length ?? 0;
  const tail = (url: string, page: PageReport): string => segments(url).slice(-depth(page)).join("/");
  const [moved] = pages
    .filter((page) => page.file && tail(page.url, page) === tail(earlier.url, page))
    .sort((one, other) => depth(other) - depth(one));
  return pageKey({ url: earlier.url, file: moved?.file });
}

function fingerprintsOf(pages: readonly { findings: EarlierFinding[] }[]): Set<string> {
  return new Set(pages.flatMap(({ findings }) => findings.map(({ fingerprint }) => fingerprint)));
}

/** A finding that nobody looked for again is not fixed: its state was not reached, or its frame was not read. */
function wasSought({ check, path }: EarlierFinding, { state }: EarlierPage, later: PageReport): boolean {
  if (later.failed || (state !== undefined && state !== later.state)) return false;
  if (later.undecided?.some((each) => each.check === check)) return false;
  return !later.skipped.some(
    (part) => part.path[0] === ":root" || part.path.every((selector, index) => selector === path[index]),
  );
}

function summariesOf(report: Report, keep: (finding: Finding) => boolean): FindingSummary[] {
  return report.pages.flatMap(({ url, findings }) =>
    findings.filter(keep).map(({ check, severity, message, path, fingerprint, states }) => ({
      url,
      states,
      check,
      severity,
      message,
      path,
      fingerprint,
    })),
  );
}

/** The later report, with `baseline` on each finding that its own page had before, and with `fixed`. */
export function withBaseline(later: Report, baseline: Baseline): Report {
  const before = grouped(baseline.pages, (page) => keyAmong(later.pages, page));
  const now = grouped(later.pages, pageKey);
  const pages = later.pages.map((page) => {
    const known = fingerprintsOf(before.get(pageKey(page)) ?? []);
    const findings = page.findings.map(({ baseline: _earlier, ...finding }) =>
      known.has(finding.fingerprint) ? { ...finding, baseline: true } : finding,
    );
    return { ...page, findings };
  });
  const gone = [...before].flatMap(([key, earlierPages]) => {
    const entries = now.get(key) ?? [];
    const standing = fingerprintsOf(entries);
    return earlierPages.map((page): PageReport => {
      const findings = page.findings
        .filter((each) => !standing.has(each.fingerprint) && entries.some((entry) => wasSought(each, page, entry)))
        .map((each) => ({ fix: "", related: [], wcag: [], ...each }));
      return { ...page, url: entries[0]?.url ?? page.url, auditMs: 0, forms: [], skipped: [], findings };
    });
  });
  return { ...later, pages, fixed: summariesOf(mergeStates({ ...later, pages: gone }), () => true) };
}

/** The three lists of a report that has been through `withBaseline`. A fault in several states is listed once. */
export function comparisonOf(report: Report): Comparison {
  const merged = mergeStates(report);
  return {
    new: summariesOf(merged, ({ baseline }) => !baseline),
    remaining: summariesOf(merged, ({ baseline }) => baseline === true),
    fixed: report.fixed ?? [],
  };
}

export function compareReports(earlier: Baseline, later: Report): Comparison {
  return comparisonOf(withBaseline(later, earlier));
}
