import type { Finding } from "../../model/report.ts";
import type { TabAudit } from "../../model/requests/audit.ts";
import { readIgnores } from "../storing/store.ts";

/** Parts the findings that stand from those that the user chose to hide on the page's host. */
export async function setIgnoredAside(
  all: Finding[],
  url: string,
): Promise<{ findings: Finding[]; ignored: TabAudit["ignored"] }> {
  const ignores = await readIgnores(URL.parse(url)?.hostname ?? "");
  const choices = new Map(ignores.map((ignore) => [`${ignore.check} ${ignore.fingerprint ?? ""}`, ignore]));
  const ignored: TabAudit["ignored"] = [];
  const findings = all.filter((finding) => {
    const by = choices.get(`${finding.check} `) ?? choices.get(`${finding.check} ${finding.fingerprint}`);
    if (by) ignored.push({ finding, by });
    return !by;
  });
  return { findings, ignored };
}
