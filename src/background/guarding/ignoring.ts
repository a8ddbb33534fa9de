import type { GuardProfile } from "../../model/requests/guard.ts";
import { t } from "../../platform/i18n.ts";
import { updateProfile } from "../storing/store.ts";
import { refreshTab } from "./registration.ts";
import { changeTabState } from "./tab-state.ts";

/** Stops a control from counting as Save. The organisation's profiles cannot be edited, so there it lasts for the tab. */
export async function ignoreControl(
  profile: GuardProfile,
  form: number,
  selector: string,
  tabId: number,
): Promise<void> {
  if (!profile.forms[form] || (profile.managed && profile.override === false)) throw new Error(t("guard_notCovered"));
  if (profile.managed) {
    await changeTabState(tabId, ({ ignores }) => void ignores.push({ profile: profile.name, form, selector }));
    return refreshTab(tabId);
  }
  await updateProfile(profile.name, (copy) => {
    const spec = copy.forms[form];
    if (spec) spec.ignore = [...new Set(spec.ignore).add(selector)];
    return copy;
  });
}
