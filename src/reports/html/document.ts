import type { Report } from "../../model/report.ts";
import type { Context } from "../context.ts";
import { headingOf, scope, untestedIn } from "../outline.ts";
import { pathText } from "../visible.ts";
import { auditorNote, pageId, pageSection } from "./page.ts";
import style from "./report.css?raw";
import { comparisonSection, summarySection } from "./summary.ts";
import { Html, html } from "./template.ts";

const POLICY = "default-src 'none'; img-src data:; style-src 'unsafe-inline'; base-uri 'none'; form-action 'none'";

/** What this run could not read, and then what no run can tell. */
function untestedSection(report: Report, { say }: Context): Html {
  const skipped = report.pages.flatMap((page, index) =>
    untestedIn(page).map(
      ({ path, reason }) =>
        html`<li><a href="#${pageId(index)}">${headingOf(page)}</a>: ${path.length > 0 && html`<code>${pathText(path)}</code> `}${reason}</li>`,
    ),
  );
  const limits = [
    say(report.stopped ? "report_untestedRest" : "report_untestedStates"),
    !report.pages.some(({ probe }) => probe) && say("report_untestedValues"),
    say("report_untestedServer"),
    say("report_untestedByHand"),
    say("report_untestedContent"),
  ];
  return html`<section id="untested">
    <h2>${say("report_untested")}</h2>
    <ul>${skipped}${limits.map((limit) => limit && html`<li>${limit}</li>`)}</ul>
    </section>`;
}

export function renderHtml(report: Report, context: Context): string {
  const { say, language } = context;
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
    ${auditorNote(report.note, context)}
    </header>
    <main>
    ${summarySection(report, context)}
    ${comparisonSection(report, context)}
    ${report.pages.map((page, index) => pageSection(page, pageId(index), report, context))}
    ${untestedSection(report, context)}
    </main>
    <footer><p class="quiet">${say("report_limits")}</p></footer>
    </body>
    </html>
    `.source;
}
