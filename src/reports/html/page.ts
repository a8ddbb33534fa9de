import type { ProbeGrid } from "../../model/probe.ts";
import type { Finding, PageReport, Report, Severity } from "../../model/report.ts";
import type { Context } from "../context.ts";
import { type Detail, detailsOf } from "../details.ts";
import {
  coverage,
  type Entry,
  headingOf,
  isSurprise,
  observedText,
  pageTally,
  sectionsOf,
  tagsOf,
  untestedIn,
} from "../outline.ts";
import { lines, pathText, spellOut } from "../visible.ts";
import { type Html, html, table } from "./template.ts";

/** Pictures made of pixels only: an address could be fetched, and an SVG is a document. */
const PICTURE = /^data:image\/(?:png|jpeg|webp);base64,[A-Za-z\d+/]+=*$/;

export const pageId = (index: number): string => `page-${index + 1}`;

function withBreaks(text: string): Html[] {
  return lines(text).map((line, index) => html`${index > 0 && html`<br>`}${line}`);
}

export function badge(severity: Severity, { say }: Context): Html {
  return html`<span class="badge">${say(`report_${severity}`)}</span>`;
}

export function auditorNote(note: string | undefined, { say }: Context): Html | false {
  return !!note && html`<p class="callout notice"><b>${say("report_note")}</b> ${withBreaks(note)}</p>`;
}

function picture({ screenshot = "", path }: Finding, { say }: Context): Html | false {
  return (
    PICTURE.test(screenshot) &&
    html`<dt>${say("report_picture")}</dt><dd><img src="${screenshot}" alt="${say("report_pictureOf", { path: pathText(path) })}"></dd>`
  );
}

function detail({ label, text, kind }: Detail): Html {
  const shown = {
    prose: () => html`${text}`,
    note: () => html`<em>${withBreaks(text)}</em>`,
    path: () => html`<code>${text}</code>`,
    markup: () => html`<pre><code>${withBreaks(text)}</code></pre>`,
  };
  return html`<dt>${label}</dt><dd>${shown[kind]()}</dd>`;
}

function card(entry: Entry, page: PageReport, context: Context): Html {
  const { say } = context;
  return html`<article class="${entry.baseline ? "known" : entry.severity}">
    <h4>${badge(entry.severity, context)} ${entry.title}</h4>
    <p class="tags"><code>${entry.check}</code>${tagsOf(entry, context).map((tag) => html` <span>${tag}</span>`)}</p>
    ${entry.message && html`<p class="message">${entry.message}</p>`}
    <dl>
    ${entry.why && detail({ label: say("report_why"), text: entry.why, kind: "prose" })}
    ${entry.fix && detail({ label: say("report_fix"), text: entry.fix, kind: "prose" })}
    </dl>
    ${entry.findings.map((finding) => html`<dl class="place">${detailsOf(finding, entry, page, context).map(detail)}${picture(finding, context)}</dl>`)}
    </article>`;
}

function probeGrid(probe: ProbeGrid, context: Context): Html {
  const { say } = context;
  const fields = probe.fields.map(({ name, path, trials }) => {
    const heading = html`<th scope="rowgroup" rowspan="${trials.length}">${name || pathText(path)}</th>`;
    return html`<tbody>${trials.map(
      (trial, index) => html`<tr>${index === 0 && heading}
        <td><code class="value">${spellOut(JSON.stringify(trial.value))}</code></td>
        <td>${say(`report_${trial.expected}`)}</td>
        <td>${isSurprise(trial) ? html`<strong class="error">≠ ${observedText(trial, context)}</strong>` : observedText(trial, context)}</td></tr>`,
    )}</tbody>`;
  });
  return html`<h3>${say("report_probe")}</h3>
    <p class="quiet">${say("report_probeIntro")} ${probe.stopped && say("report_probeStopped")}</p>
    ${table([say("report_field"), say("report_value"), say("report_expected"), say("report_observed")], fields)}`;
}

export function pageSection(page: PageReport, id: string, report: Report, context: Context): Html {
  const { say } = context;
  const address = /^https?:\/\//.test(page.url)
    ? html`<a href="${page.url}" rel="noreferrer">${page.url}</a>`
    : page.url;
  const skipped = untestedIn(page).map(
    ({ path, reason }) => html`<li>${path.length > 0 && html`<code>${pathText(path)}</code> `}${reason}</li>`,
  );
  // Where a part could not be read, "no form" would be a guess.
  const isClean = page.findings.length === 0 && !page.repeated && (page.forms.length > 0 || skipped.length === 0);
  return html`<section id="${id}" class="page">
    <h2>${headingOf(page)}</h2>
    <p class="quiet">${address}<br>${coverage([page], context)} · ${pageTally(page, context)}</p>
    ${auditorNote(page.note, context)}
    ${isClean && html`<p class="clean">${say(page.forms.length > 0 ? "report_clean" : "report_noForms")}</p>`}
    ${sectionsOf(page, report, context).map(({ heading, entries }) => html`<h3>${heading}</h3>${entries.map((entry) => card(entry, page, context))}`)}
    ${skipped.length > 0 && html`<h3>${say("report_skipped")}</h3><ul>${skipped}</ul>`}
    ${page.probe && probeGrid(page.probe, context)}
    </section>`;
}
