import type { Finding, PageReport, Report } from "../model/report.ts";
import { severityRank } from "./groups.ts";
import { pageKey } from "./page-key.ts";

/** A fingerprint tells faults apart only within a page. On another page of the flow, the element must be alike too. */
function identities(finding: Finding, page: PageReport): string[] {
  const { fingerprint, path, element } = finding;
  return [JSON.stringify([fingerprint, pageKey(page)]), JSON.stringify([fingerprint, path, element])];
}

function absorb(first: Finding, again: Finding, state: string): void {
  if (!first.states?.includes(state)) first.states?.push(state);
  if (severityRank(again.severity) < severityRank(first.severity)) {
    const { severity, wcag, message, fix } = again;
    Object.assign(first, { severity, wcag, message, fix });
  }
  if (first.baseline && !again.baseline) first.baseline = false;
  first.screenshot ??= again.screenshot;
  if (again.note && !first.note?.includes(again.note)) first.note = [first.note, again.note].filter(Boolean).join("\n");
}

/**
 * Keeps each fault of a flow once, under the first state that showed it, with the names of all such states in
 * `states`. An entry without a `state` stays as it is. The given report is not changed.
 */
export function mergeStates(report: Report): Report {
  const seen = new Map<string, Finding>();
  const pages = report.pages.map((page): PageReport => {
    const { state } = page;
    if (state === undefined) return page;
    const findings: Finding[] = [];
    const placed = page.findings.map((finding) => {
      const keys = identities(finding, page);
      const first = keys.map((key) => seen.get(key)).find(Boolean);
      const kept = first ?? { ...finding, states: [...(finding.states ?? [state])] };
      if (first) absorb(first, finding, state);
      else findings.push(kept);
      return { keys, kept };
    });
    // Only now, so that two findings of one state never become one.
    for (const { keys, kept } of placed) for (const key of keys) seen.set(key, kept);
    return { ...page, findings, repeated: (page.repeated ?? 0) + page.findings.length - findings.length };
  });
  return { ...report, pages };
}
