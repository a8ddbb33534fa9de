import { pageReportOf } from "../joining/page-report.ts";
import { scanTab } from "../joining/scan-tab.ts";
import { checkTextKey, type PageReport } from "../model/report.ts";
import { accessTo } from "./frames.ts";
import { translate } from "./texts.ts";
import type { AuditedPage, AuditOptions } from "./types.ts";

function knownChecks(ids: readonly string[]): string[] {
  if (!Array.isArray(ids)) throw new TypeError("ignore takes a list of the ids of checks.");
  const unknown = ids.find((id) => String(id).includes("_") || !translate(checkTextKey(String(id), "title")));
  if (unknown !== undefined) throw new TypeError(`ignore: there is no check "${unknown}".`);
  return [...ids];
}

/** Audits the page as it is now, frames included, and gives one entry of a report's `pages`. */
export async function auditForms(page: AuditedPage, { ignore = [] }: AuditOptions = {}): Promise<PageReport> {
  if (typeof page?.mainFrame !== "function")
    throw new TypeError("Formproof audits a Playwright page, and this is not one.");
  const options = { disabledChecks: knownChecks(ignore), includeEmptyRequired: false, withProfiles: false };
  const start = performance.now();
  const { url, ...report } = pageReportOf(await scanTab(accessTo(page, options), translate), translate);
  return { url, auditMs: Math.round((performance.now() - start) * 10) / 10, ...report };
}
