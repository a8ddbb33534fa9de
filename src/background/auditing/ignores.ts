import { applyIgnores, type SortedFindings } from "../../model/ignores.ts";
import type { Finding } from "../../model/report.ts";
import { readIgnores } from "../storing/store.ts";

/** Applies what the user chose to hide on the page's host. */
export async function setIgnoredAside(all: Finding[], url: string): Promise<SortedFindings> {
  return applyIgnores(all, await readIgnores(URL.parse(url)?.hostname ?? ""));
}
