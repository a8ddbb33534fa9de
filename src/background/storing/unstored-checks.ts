import type { CheckState } from "../../model/team.ts";
import { browser } from "../../platform/browser.ts";

const KEY = "unstoredChecks";

/** Where the store is too full even for the news that it is full, that news lasts until the browser closes. */
export async function unstoredChecks(): Promise<Record<string, CheckState>> {
  return ((await browser.storage.session.get(KEY))[KEY] ?? {}) as Record<string, CheckState>;
}

export async function holdCheck(id: string, check: CheckState): Promise<void> {
  await browser.storage.session.set({ [KEY]: { ...(await unstoredChecks()), [id]: check } });
}
