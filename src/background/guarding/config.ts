import { needsPhones } from "../../engine/needs.ts";
import type { GuardConfig, GuardProfile } from "../../model/requests/guard.ts";
import { hasAccessTo } from "../../platform/access.ts";
import { parseSites } from "../../profiles/sites.ts";
import type { FrameSender } from "../feature.ts";
import { readSettings } from "../storing/store.ts";
import { confirmedAddress, liveProfiles, profilesOnHost } from "./coverage.ts";
import { noteNewDocument } from "./reporting.ts";
import { inTab, readTabState } from "./tab-state.ts";

async function permittedProfiles(url: URL | undefined): Promise<GuardProfile[]> {
  if (!url?.hostname) return [];
  return (await hasAccessTo(url)) ? profilesOnHost(await liveProfiles(), url) : [];
}

/** What a frame's guard may know: the profiles of its own host, and no others. */
export async function configFor(address: string, starting: boolean, sender: FrameSender): Promise<GuardConfig> {
  // The tab is noted first, so that a change which comes after the profiles were read is pushed to it.
  const notice = starting ? await noteNewDocument(sender) : undefined;
  const [state, profiles, { sounds, speech }] = await Promise.all([
    readTabState(sender.tabId),
    permittedProfiles(confirmedAddress(address, sender)),
    readSettings(),
  ]);
  return {
    profiles: profiles.map((profile) => inTab(profile, state)),
    sites: profiles.map(({ sites }) => parseSites(sites)),
    parts: profiles.some(needsPhones) ? ["phones", "enforcer"] : ["enforcer"],
    paused: state.paused,
    sounds,
    speech,
    notice,
  };
}
