import type { PlacedDraft } from "../../model/draft.ts";
import type { Profile } from "../../model/profile.ts";
import type { StoredProfile } from "../../model/store.ts";
import { t, translate } from "../../platform/i18n.ts";
import { send } from "../../platform/send.ts";
import { checkProfile } from "../../profiles/check.ts";
import { describeProblem } from "../../profiles/problem.ts";
import { hostPatterns } from "../../profiles/sites.ts";
import { askForAccess } from "../shell/AccessButton.tsx";

/** Stores the profile and asks for access to its sites. Call it straight from a click. */
export async function turnOn({ home }: PlacedDraft, profile: Profile): Promise<StoredProfile> {
  const [problem] = checkProfile(profile, translate);
  if (problem) throw new Error(describeProblem(problem, translate));
  const base = "stored" in home ? { id: home.stored.id, revision: home.stored.revision } : undefined;
  // The browser's prompt may close the popup, so the profile is on its way to the background before it appears.
  const [result] = await Promise.all([
    send("saveProfile", { profile, base }),
    askForAccess(hostPatterns(profile.sites)),
  ]);
  if (!("saved" in result)) throw new Error(t("picker_changedElsewhere", { name: profile.name }));
  return result.saved;
}
