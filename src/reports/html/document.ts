import { type Finding, type Report, SEVERITIES } from "../../model/report.ts";
import type { Context } from "../context.ts";
import { groupFindings } from "../groups.ts";
import { checkInfo, countNew, scope, tally } from "../outline.ts";
import { pageSection } from "./page.ts";
import style from "./report.css?raw";
import { Html, html, table } from "./template.ts";

const POLICY = "default-src 'none'; style-src 'unsafe-inline'; base-uri 'none'; form-action 'none'";

const pageId = (index: number): string => `page-${index + 1}`;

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
      <td class="${severity}"><span class="badge">${say(`report_${severity}`)}</span></td>
      <td>${wcag.join(", ") || say("report_advice")}</td>
      <td>${findings.length.toLocaleString(language)}</td></tr>`,
  );
  return table([say("report_problem"), say("report_severity"), "WCAG", say("report_findings")], rows);
}

function byPage(report: Report, context: Context): Html {
  const rows = report.pages.map(
    (page, index) => html`<tr>
      <th scope="row"><a href="#${pageId(index)}">${page.title || page.url}</a>${page.title && html`<br><small class="quiet">${page.url}</small>`}</th>
      <td>${tally(page.findings, context)}</td></tr>`,
  );
  return table([context.say("report_page"), context.say("report_findings")], rows);
}

export function renderHtml(report: Report, context: Context): string {
  const { say, language } = context;
  const findings = report.pages.flatMap((page) => page.findings);
  const fresh = findings.filter((finding) => !finding.baseline);
  const [only] = report.pages.length === 1 ? report.pages : [];
  return html`<!doctype html>
    <html lang="${language}">
    <head>
    <meta charset="utf-8">
    <meta http-equiv="Content-Security-Policy" content="${POLICY}">
    <meta name="viewport" content="width=device-width, initial-scale=1">
    <title>${say("report_title")}${only && ` · ${only.title || only.url}`}</title>
    <style>${new Html(style)}</style>
    </head>
    <body>
    <header>
    <p class="brand">Formproof</p>
    <h1>${say("report_title")}</h1>
    <p class="quiet">${scope(report, context)}</p>
    </header>
    <main>
    <section>
    <h2>${say("report_summary")}</h2>
    ${tiles(findings, context)}
    ${fresh.length > 0 && byCheck(fresh, report, context)}
    ${report.pages.length > 1 && byPage(report, context)}
    </section>
    ${report.pages.map((page, index) => pageSection(page, pageId(index), report, context))}
    </main>
    <footer><p class="quiet">${say("report_limits")}</p></footer>
    </body>
    </html>
    `.source;
}
