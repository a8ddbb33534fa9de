import { applyIgnores, type PlacedFindings, type SortedFindings } from "../../model/ignores.ts";
import { readIgnores } from "../storing/store.ts";

/** Applies what the user chose to hide on the page's host. */
export async function setIgnoredAside(page: PlacedFindings): Promise<SortedFindings> {
  return applyIgnores(page, await readIgnores(URL.parse(page.url)?.hostname ?? ""));
}
