import { fingerprintOf } from "./fingerprint.ts";
import type { Finding, FormReport, PageReport } from "./report.ts";
import type { TabAudit } from "./requests/audit.ts";
import type { Ignore } from "./settings.ts";

export interface SortedFindings {
  findings: Finding[];
  ignored: TabAudit["ignored"];
}

export type PlacedFindings = Pick<PageReport, "url" | "forms" | "findings">;

export function ignoreKey({ check, fingerprint = "", place = "" }: Omit<Ignore, "host">): string {
  return `${check} ${fingerprint} ${place}`;
}

/**
 * Tells apart findings whose fingerprints are alike, as on two pages or in two forms without a name. Every record's
 * page is one place. A form goes by its first field, and is counted only among those that begin alike.
 */
export function placeOf({ form }: Finding, { url, forms }: Omit<PlacedFindings, "findings">): string {
  const { pathname = "", hash = "" } = URL.parse(url) ?? {};
  const route = `${pathname}${/^#!?\/[^?]*/.exec(hash) ?? ""}`.replace(/[\da-f-]*\d[\da-f-]*/gi, "*");
  const start = (each?: FormReport): string => each?.fields[0]?.name ?? "";
  const own = start(forms[form ?? -1]);
  return fingerprintOf(route, own, forms.slice(0, form ?? 0).filter((other) => start(other) === own).length);
}

/** Parts the findings that stand from those that the user chose to hide. */
export function applyIgnores(page: PlacedFindings, ignores: readonly Ignore[]): SortedFindings {
  const choices = new Map(ignores.map((ignore) => [ignoreKey(ignore), ignore]));
  const named = new Set(ignores.map(({ fingerprint }) => fingerprint));
  const sorted: SortedFindings = { findings: [], ignored: [] };
  for (const finding of page.findings) {
    const { check, fingerprint } = finding;
    const place = named.has(fingerprint) ? placeOf(finding, page) : undefined;
    const by =
      choices.get(ignoreKey({ check })) ??
      choices.get(ignoreKey({ check, fingerprint })) ??
      choices.get(ignoreKey({ check, fingerprint, place }));
    if (by) sorted.ignored.push({ finding, by });
    else sorted.findings.push(finding);
  }
  return sorted;
}
