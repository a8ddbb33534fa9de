import type { Report } from "../model/report.ts";
import type { Translate } from "../model/text.ts";
import { type Context, createContext, type RenderOptions } from "./context.ts";
import { renderCsv } from "./csv.ts";
import { renderHtml } from "./html/document.ts";
import { renderJson } from "./json.ts";
import { renderJunit } from "./junit.ts";
import { renderMarkdown } from "./markdown.ts";
import { renderSarif } from "./sarif.ts";
import { mergeStates } from "./states.ts";
import { renderText } from "./text.ts";

export const REPORT_FORMATS = {
  text: { extension: "txt", mimeType: "text/plain" },
  json: { extension: "json", mimeType: "application/json" },
  html: { extension: "html", mimeType: "text/html" },
  markdown: { extension: "md", mimeType: "text/markdown" },
  csv: { extension: "csv", mimeType: "text/csv" },
  sarif: { extension: "sarif", mimeType: "application/sarif+json" },
  junit: { extension: "xml", mimeType: "application/xml" },
} as const;

export type ReportFormat = keyof typeof REPORT_FORMATS;

const RENDERERS: Record<ReportFormat, (report: Report, context: Context) => string> = {
  text: renderText,
  json: renderJson,
  html: renderHtml,
  markdown: renderMarkdown,
  csv: renderCsv,
  sarif: renderSarif,
  junit: renderJunit,
};

/** Headings and labels are in English unless `translate` is given. Only JSON repeats a fault for each state. */
export function renderReport(
  report: Report,
  format: ReportFormat,
  translate?: Translate,
  options: RenderOptions = {},
): string {
  return RENDERERS[format](format === "json" ? report : mergeStates(report), createContext(translate, options));
}
