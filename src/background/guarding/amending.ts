import type { Amendment } from "../../model/amendment.ts";
import type { GuardProfile } from "../../model/requests/guard.ts";
import { t } from "../../platform/i18n.ts";
import { amended } from "../../profiles/amend.ts";
import { updateProfile } from "../storing/profile-writes.ts";
import { storedProfiles } from "../storing/store.ts";
import { liveProfiles } from "./coverage.ts";
import { refreshTab } from "./registration.ts";
import { dropLapses } from "./reporting.ts";
import { changeTabState, guardedTabs } from "./tab-state.ts";

/**
 * Makes a change that a person asked for in the page or the popup. Managed profiles cannot be edited, so
 * there it lasts for the tab. Where a profile allows no override, no control may be let off.
 */
export async function amendProfile(
  candidates: GuardProfile[],
  { profile: wanted, changes }: Amendment,
  tabId: number,
): Promise<void> {
  const profile = candidates.find(({ name, managed }) => name === wanted.name && managed === wanted.managed);
  const isAllowed = (change: Amendment["changes"][number]): boolean =>
    profile?.forms[change.form] !== undefined &&
    !(profile.override === false && "add" in change && change.add === "ignore");
  if (!profile || !changes.every(isAllowed)) throw new Error(t("guard_notCovered"));
  if (!profile.managed) await updateProfile(profile.name, (copy) => amended(copy, changes));
  else {
    await changeTabState(tabId, ({ amendments }) => void amendments.push({ profile: wanted, changes }));
    await refreshTab(tabId);
  }
  await dropLapses(tabId, (lapse) => lapse.profile === profile.name && changes.some(({ form }) => form === lapse.form));
}

/** What was said of a profile no longer holds once it has been edited, switched off or deleted. */
export async function dropOutdatedLapses(): Promise<void> {
  const live = new Set((await liveProfiles()).map(({ name }) => name));
  const savedAt = new Map((await storedProfiles()).map((stored) => [stored.profile.name, stored.savedAt]));
  for (const tabId of await guardedTabs())
    await dropLapses(tabId, ({ profile, at }) => !live.has(profile) || (savedAt.get(profile) ?? 0) > at);
}
