import type { Finding, PageReport } from "../model/report.ts";
import type { Context } from "./context.ts";
import type { Entry } from "./outline.ts";
import { lines, pathText } from "./visible.ts";

export interface Detail {
  label: string;
  text: string;
  /** `path` and `markup` are shown as code, and only `markup` and `note` may have several lines. */
  kind: "prose" | "note" | "path" | "markup";
}

function detail(label: string, kind: Detail["kind"], text: string | false | undefined): Detail[] {
  return text ? [{ label, kind, text }] : [];
}

export function formName(page: PageReport, finding: Finding): string | undefined {
  return finding.form === undefined ? undefined : page.forms[finding.form]?.name;
}

/** All about one finding that its entry has not said already. */
export function detailsOf(finding: Finding, entry: Entry, page: PageReport, { say }: Context): Detail[] {
  return [
    ...detail(say("report_where"), "path", pathText(finding.path)),
    ...detail(say("report_form"), "prose", formName(page, finding)),
    ...detail(say("report_seenIn"), "prose", finding.states?.join(say("report_comma"))),
    ...detail(say("report_status"), "prose", finding.baseline && !entry.baseline && say("report_baseline")),
    ...detail(say("report_problem"), "prose", entry.message === undefined && finding.message),
    ...detail(say("report_element"), "markup", finding.element),
    ...finding.related.flatMap((path) => detail(say("report_related"), "path", pathText(path))),
    ...detail(say("report_fix"), "prose", entry.fix === undefined && finding.fix),
    ...detail(say("report_corrected"), "markup", finding.fixedMarkup),
    ...detail(say("report_note"), "note", finding.note),
  ];
}

/** For formats without styles. Later lines of a detail are indented. */
export function detailLines({ label, text }: Omit<Detail, "kind">): string[] {
  return lines(text).map((line, index) => (index === 0 ? `${label}: ${line}` : `  ${line}`));
}
