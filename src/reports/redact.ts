import { withoutEchoes } from "../model/echoes.ts";
import type { PageReport } from "../model/report.ts";

/** Takes these values out of every text that may quote the page. */
export function redactPage(page: PageReport, values: string[]): PageReport {
  const clean = withoutEchoes(values);
  const cleanEncoded = withoutEchoes(
    values.flatMap((value) => [encodeURI, encodeURIComponent].map((encode) => encode(value.toWellFormed()))),
  );
  return {
    ...page,
    url: page.url.replace(/(?<=^https?:\/\/[^/]*)\/.*/, cleanEncoded),
    title: clean(page.title),
    forms: page.forms.map((form) => ({
      ...form,
      name: clean(form.name),
      fields: form.fields.map((field) => ({ ...field, accessibleName: clean(field.accessibleName) })),
    })),
    findings: page.findings.map((finding) => ({
      ...finding,
      message: clean(finding.message),
      fix: clean(finding.fix),
      element: clean(finding.element),
      // With a gap in it, the markup would not be safe to paste.
      fixedMarkup: clean(finding.fixedMarkup) === finding.fixedMarkup ? finding.fixedMarkup : undefined,
    })),
    undecided: page.undecided?.map((each) => ({ ...each, reason: clean(each.reason) })),
    probe: page.probe && {
      ...page.probe,
      fields: page.probe.fields.map((field) => ({ ...field, name: clean(field.name) })),
    },
  };
}
