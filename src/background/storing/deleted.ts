import type { StoredProfile } from "../../model/store.ts";
import { takingTurns } from "../../model/turns.ts";
import { browser } from "../../platform/browser.ts";
import { withinBudget } from "../../profiles/file.ts";
import { MAX_FILE_BYTES } from "../../profiles/limits.ts";

const KEY = "deleted";
const inTurn = takingTurns();

/** The profiles that were deleted since the browser started, the latest first. */
export async function recentlyDeleted(): Promise<StoredProfile[]> {
  const { [KEY]: json = "[]" } = await browser.storage.session.get(KEY);
  return JSON.parse(String(json));
}

/** Where space runs short, the earliest make way. */
export function noteDeleted(deleted: StoredProfile): Promise<void> {
  return inTurn(async () => {
    const earlier = (await recentlyDeleted()).filter(({ id }) => id !== deleted.id);
    await browser.storage.session.set({ [KEY]: JSON.stringify(withinBudget([deleted, ...earlier], MAX_FILE_BYTES)) });
  });
}
