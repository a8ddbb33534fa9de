import type { FormAddress } from "../../model/amendment.ts";
import { identityOf, type PlacedDraft, type Plan } from "../../model/draft.ts";
import type { StoredProfile } from "../../model/store.ts";
import { t, translate } from "../../platform/i18n.ts";
import { send } from "../../platform/send.ts";
import { checkProfile } from "../../profiles/check.ts";
import { writeProfile } from "../../profiles/drafting/write.ts";
import { describeProblem } from "../../profiles/problem.ts";
import { hostPatterns } from "../../profiles/sites.ts";
import { askForAccess } from "../shell/AccessButton.tsx";

export interface TurnedOn {
  saved: StoredProfile;
  form: FormAddress;
}

/** Stores the profile and asks for access to its sites. Call it straight from a click. */
export async function turnOn(tabId: number, draft: PlacedDraft, plan: Plan): Promise<TurnedOn> {
  const { home } = draft;
  const { profile, formIndex } = writeProfile(draft, plan);
  const [problem] = checkProfile(profile, translate);
  if (problem) throw new Error(describeProblem(problem, translate));
  const base = "stored" in home ? { id: home.stored.id, revision: home.stored.revision } : undefined;
  const form = { profile: { name: profile.name, managed: false }, form: formIndex };
  // The browser's prompt may close the popup, so the profile is on its way to the background before it appears.
  const [result] = await Promise.all([
    send("turnOn", { tabId, profile, base, identity: identityOf(draft.form), form }),
    askForAccess(hostPatterns(profile.sites)),
  ]);
  if (!("saved" in result)) throw new Error(t("picker_changedElsewhere", { name: profile.name }));
  return { saved: result.saved, form };
}
