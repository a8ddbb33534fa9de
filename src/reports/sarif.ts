import type { Path } from "../model/path.ts";
import type { Finding, PageReport, Report } from "../model/report.ts";
import type { Context } from "./context.ts";
import { groupFindings } from "./groups.ts";
import { renderJson } from "./json.ts";
import { checkInfo, untestedIn } from "./outline.ts";
import { oneLine, pathText } from "./visible.ts";

const SCHEMA = "https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/sarif-schema-2.1.0.json";
const LEVELS = { error: "error", warning: "warning", notice: "note" };

/** Even plain SARIF messages have syntax: `{0}` is a placeholder and `[text](target)` a link. */
function message(text: string): { text: string } {
  const escaped = oneLine(text).replace(/[{}]/g, "$&$&");
  return { text: escaped.includes("](") ? escaped.replace(/[\\[\]]/g, "\\$&") : escaped };
}

/** Browsers leave characters in an address that RFC 3986 forbids. */
function strictUri(url: string): string {
  return url
    .toWellFormed()
    .replace(
      /(?<!^\w+:\/\/)\[|(?<!^\w+:\/\/\[[\da-f:.]+)\]|%(?![\da-f]{2})|(?<=#.*)#|[^\w\-.~:/?#[\]@!$&'()*+,;=%]/giu,
      encodeURIComponent,
    );
}

function location(page: PageReport, path: Path, startLine?: number): object {
  const uri = page.file?.toWellFormed().split("/").map(encodeURIComponent).join("/") ?? strictUri(page.url);
  return {
    physicalLocation: { artifactLocation: { uri }, region: startLine && { startLine } },
    logicalLocations: path.length > 0 ? [{ kind: "element", fullyQualifiedName: pathText(path) }] : undefined,
  };
}

function rule(id: string, findings: Finding[], report: Report): object {
  const { title, why } = checkInfo(report, id);
  const wcag = new Set(findings.flatMap((finding) => (finding.check === id ? finding.wcag : [])));
  const tags = wcag.size > 0 ? ["accessibility", ...[...wcag].map((criterion) => `WCAG ${criterion}`)] : ["advice"];
  const description = message(why || title);
  return {
    id,
    shortDescription: message(title),
    fullDescription: description,
    help: description,
    properties: { tags },
  };
}

export function renderSarif(report: Report, { version }: Context): string {
  const findings = report.pages.flatMap((page) => page.findings);
  const checks = [...new Set(findings.map((finding) => finding.check))];
  const compared = report.fixed !== undefined || findings.some((finding) => finding.baseline);
  const result = (page: PageReport, finding: Finding): object => {
    const { check, severity, path, related, fingerprint, baseline, wcag, element, fixedMarkup, cause } = finding;
    return {
      ruleId: check,
      ruleIndex: checks.indexOf(check),
      level: LEVELS[severity],
      message: message(`${finding.message} ${finding.fix}`),
      locations: [location(page, path, finding.line)],
      relatedLocations: related.map((other, id) => ({ id, ...location(page, other) })),
      partialFingerprints: { "formproof/v1": fingerprint },
      ...(compared && { baselineState: baseline ? "unchanged" : "new" }),
      properties: { wcag, element, fixedMarkup, cause, states: finding.states, note: finding.note },
    };
  };
  const notifications: object[] = report.pages.flatMap((page) =>
    untestedIn(page).map(({ path, reason }) => ({
      level: page.failed ? "error" : "warning",
      message: message(reason),
      locations: [location(page, path)],
    })),
  );
  if (report.stopped) notifications.push({ level: "error", message: message(report.stopped) });
  const executionSuccessful = !report.stopped && !report.pages.some(({ failed }) => failed);
  const probes = report.pages.flatMap(({ url, probe }) => (probe ? [{ url, ...probe }] : []));
  const run = {
    tool: { driver: { name: "Formproof", version, rules: checks.map((id) => rule(id, findings, report)) } },
    invocations: [{ executionSuccessful, toolExecutionNotifications: notifications }],
    results: report.pages.flatMap((page) =>
      groupFindings(page.findings).flatMap((group) => group.findings.map((finding) => result(page, finding))),
    ),
    ...(probes.length > 0 && { properties: { probes } }),
  };
  return renderJson({ $schema: SCHEMA, version: "2.1.0", runs: [run] });
}
