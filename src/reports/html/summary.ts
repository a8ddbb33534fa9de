import { type Finding, type Report, SEVERITIES } from "../../model/report.ts";
import { changesOf, placeOf } from "../changes.ts";
import type { Context } from "../context.ts";
import { failedCriteria } from "../criteria.ts";
import { groupFindings } from "../groups.ts";
import { checkInfo, countNew, headingOf, pageTally, tally } from "../outline.ts";
import { pathText } from "../visible.ts";
import { badge, pageId } from "./page.ts";
import { type Html, html, table } from "./template.ts";

function tiles(findings: Finding[], { say, language }: Context): Html {
  const tile = (kind: string, count: number, label: string): Html =>
    html`<li class="${count > 0 ? kind : "known"}"><b>${count.toLocaleString(language)}</b> ${label}</li>`;
  const severities = SEVERITIES.map((severity) => {
    const count = countNew(findings, severity);
    return tile(severity, count, say(count === 1 ? `report_${severity}` : `report_${severity}Total`));
  });
  const known = findings.filter((finding) => finding.baseline).length;
  return html`<ul class="tiles">
    ${severities}
    ${known > 0 && tile("known", known, say("report_baseline"))}
    </ul>`;
}

function byCheck(findings: Finding[], report: Report, context: Context): Html {
  const { say, language } = context;
  const rows = groupFindings(findings.map((finding) => ({ ...finding, cause: "" }))).map(
    ({ check, severity, wcag, findings }) => html`<tr>
      <th scope="row">${checkInfo(report, check).title}</th>
      <td class="${severity}">${badge(severity, context)}</td>
      <td>${wcag.join(", ") || say("report_advice")}</td>
      <td>${findings.length.toLocaleString(language)}</td></tr>`,
  );
  return table([say("report_problem"), say("report_severity"), "WCAG", say("report_findings")], rows);
}

function byPage(report: Report, context: Context): Html {
  const { say } = context;
  const rows = report.pages.map(
    (page, index) => html`<tr>
      <th scope="row"><a href="#${pageId(index)}">${headingOf(page)}</a>${headingOf(page) !== page.url && html`<br><small class="quiet">${page.url}</small>`}</th>
      <td>${pageTally(page, context)}</td></tr>`,
  );
  const isFlow = report.pages.some(({ state }) => state !== undefined);
  return html`<h3>${say(isFlow ? "report_byState" : "report_byPage")}</h3>
    ${table([say(isFlow ? "report_state" : "report_page"), say("report_findings")], rows)}`;
}

function byCriterion(findings: Finding[], context: Context): Html | false {
  const { say } = context;
  const rows = failedCriteria(findings).map(
    ({ number, name, level, findings }) => html`<tr>
      <th scope="row"><b>${number}</b> <span lang="en">${name}</span></th>
      <td class="tight">${level}</td>
      <td>${tally(findings, context)}</td></tr>`,
  );
  return (
    rows.length > 0 &&
    html`<h3>${say("report_byCriterion")}</h3>
    ${table([say("report_criterion"), say("report_level"), say("report_findings")], rows)}`
  );
}

export function summarySection(report: Report, context: Context): Html {
  const { say } = context;
  const findings = report.pages.flatMap((page) => page.findings);
  const fresh = findings.filter((finding) => !finding.baseline);
  return html`<section>
    <h2>${say("report_summary")}</h2>
    ${report.stopped && html`<p class="callout error"><b>${say("report_stopped")}</b> ${report.stopped}</p>`}
    ${tiles(findings, context)}
    ${byCriterion(findings, context)}
    ${fresh.length > 0 && html`<h3>${say("report_byProblem")}</h3>${byCheck(fresh, report, context)}`}
    ${report.pages.length > 1 && byPage(report, context)}
    </section>`;
}

export function comparisonSection(report: Report, context: Context): Html | false {
  const { say } = context;
  const lists = changesOf(report, context).map(({ heading, findings, rest }) => {
    const rows = findings.map(
      (finding) => html`<tr>
        <th scope="row">${finding.message}<br><code class="quiet">${pathText(finding.path)}</code></th>
        <td class="${finding.severity}">${badge(finding.severity, context)}</td>
        <td class="seen">${placeOf(finding, context)}</td></tr>`,
    );
    return html`<h3>${heading}</h3>${rows.length > 0 && table([say("report_problem"), say("report_severity"), say("report_seenIn")], rows)}
      ${rest && html`<p class="quiet">${rest}</p>`}`;
  });
  return lists.length > 0 && html`<section><h2>${say("report_comparison")}</h2>${lists}</section>`;
}
