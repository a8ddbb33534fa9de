import type { ProbeGrid } from "../model/probe.ts";
import type { PageReport, Report } from "../model/report.ts";
import { changesOf, placeOf } from "./changes.ts";
import type { Context } from "./context.ts";
import { type Detail, detailsOf } from "./details.ts";
import {
  coverage,
  type Entry,
  headingOf,
  isSurprise,
  observedText,
  pageTally,
  scope,
  sectionsOf,
  tagsOf,
  tally,
  untestedIn,
} from "./outline.ts";
import { lines, oneLine, pathText, spellOut } from "./visible.ts";

/** Markup anywhere in a line, what GitHub links by itself, and what starts a list or a rule. */
const SPECIAL = /[\\`*_[\]<>&|~#$@]|:(?=\/\/)|(?<=www)\.|^[-+=]|(?<=^\d+)[.)]/gi;

function prose(text: string): string {
  return oneLine(text).trim().replace(SPECIAL, "\\$&");
}

function fence(text: string, least: number): string {
  const longest = (text.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 0);
  return "`".repeat(Math.max(least, longest + 1));
}

function code(text: string): string {
  const padding = text.includes("`") ? " " : "";
  return fence(text, 1) + padding + oneLine(text) + padding + fence(text, 1);
}

function detailLines({ label, text, kind }: Detail): string[] {
  if (kind === "prose" || kind === "note") return [`${label}: ${prose(text)}`];
  if (!text.includes("\n")) return [`${label}: ${code(text)}`];
  return [`${label}:`, ...[`${fence(text, 3)}html`, ...lines(text), fence(text, 3)].map((line) => `  ${line}`)];
}

function entryBlocks(entry: Entry, page: PageReport, context: Context): string[] {
  const { say } = context;
  const places = entry.findings.flatMap((finding) =>
    detailsOf(finding, entry, page, context).flatMap((detail, index) => {
      const margin = index === 0 ? "" : "  ";
      return detailLines(detail).map((line, at) => margin + (at === 0 ? `- ${line}` : line));
    }),
  );
  return [
    `#### ${say(`report_${entry.severity}`)}: ${prose(entry.title)}`,
    [code(entry.check), ...tagsOf(entry, context).map(prose)].join(" · "),
    prose(entry.message ?? ""),
    remark(say("report_why"), entry.why),
    remark(say("report_fix"), entry.fix),
    places.join("\n"),
  ];
}

function probeBlocks(probe: ProbeGrid, context: Context): string[] {
  const { say } = context;
  const header = [say("report_field"), say("report_value"), say("report_expected"), say("report_observed")];
  const rows = probe.fields.flatMap(({ name, path, trials }) =>
    trials.map((trial) => {
      const observed = prose(observedText(trial, context));
      return [
        prose(name || pathText(path)),
        code(spellOut(JSON.stringify(trial.value))).replaceAll("|", "\\|"),
        say(`report_${trial.expected}`),
        isSurprise(trial) ? `**${observed}**` : observed,
      ];
    }),
  );
  const table = [header, header.map(() => "---"), ...rows].map((cells) => `| ${cells.join(" | ")} |`);
  return [
    `### ${say("report_probe")}`,
    say("report_probeIntro"),
    table.join("\n"),
    probe.stopped ? say("report_probeStopped") : "",
  ];
}

function remark(label: string, text: string | undefined): string {
  return text ? `**${label}:** ${prose(text)}` : "";
}

function comparisonBlocks(report: Report, context: Context): string[] {
  const lists = changesOf(report, context).flatMap(({ heading, findings, rest }) => [
    `### ${heading}`,
    findings
      .map((each) => `- ${prose(each.message)} ${code(pathText(each.path))} · ${prose(placeOf(each, context))}`)
      .join("\n"),
    rest || "",
  ]);
  return lists.length > 0 ? [`## ${context.say("report_comparison")}`, ...lists] : [];
}

function pageBlocks(page: PageReport, report: Report, context: Context): string[] {
  const skipped = untestedIn(page).map(
    ({ path, reason }) => `- ${path.length > 0 ? `${code(pathText(path))}: ` : ""}${prose(reason)}`,
  );
  return [
    `## ${prose(headingOf(page))}`,
    [code(page.url), coverage([page], context), pageTally(page, context)].join(" · "),
    remark(context.say("report_note"), page.note),
    ...sectionsOf(page, report, context).flatMap(({ heading, entries }) => [
      `### ${heading}`,
      ...entries.flatMap((entry) => entryBlocks(entry, page, context)),
    ]),
    ...(skipped.length > 0 ? [`### ${context.say("report_skipped")}`, skipped.join("\n")] : []),
    ...(page.probe ? probeBlocks(page.probe, context) : []),
  ];
}

export function renderMarkdown(report: Report, context: Context): string {
  const total = tally(
    report.pages.flatMap((page) => page.findings),
    context,
  );
  const blocks = [
    `# ${context.say("report_title")}`,
    `**${total}** · ${scope(report, context)}`,
    remark(context.say("report_stopped"), report.stopped),
    remark(context.say("report_note"), report.note),
    ...comparisonBlocks(report, context),
    ...report.pages.flatMap((page) => pageBlocks(page, report, context)),
  ];
  return `${blocks.filter(Boolean).join("\n\n")}\n`;
}
