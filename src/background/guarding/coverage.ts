import type { GuardProfile, ProfileRequest } from "../../model/requests/guard.ts";
import { t } from "../../platform/i18n.ts";
import { hostMatches, parseSites, profilesAt } from "../../profiles/sites.ts";
import type { FrameSender } from "../feature.ts";
import type { FrameTarget } from "../frames.ts";
import { managedProfiles, storedProfiles } from "../storing/store.ts";

/** The profiles that are not off. The organisation's and the teams' come first, so they win between equally specific sites. */
export async function liveProfiles(): Promise<GuardProfile[]> {
  const managed = (await managedProfiles()).map((profile) => ({ ...profile, managed: true }));
  const own = (await storedProfiles()).map(({ profile }) => ({ ...profile, managed: false }));
  return [...managed, ...own].filter(({ mode }) => mode !== "off");
}

export function profilesOnHost(profiles: GuardProfile[], url: URL): GuardProfile[] {
  return profiles.filter(({ sites }) => parseSites(sites).some((site) => hostMatches(site, url)));
}

function originOf(address = ""): string | undefined {
  const origin = URL.parse(address)?.origin;
  return origin === "null" ? undefined : origin;
}

/** A frame's own word for its address, if the browser agrees on the origin. A sandboxed blank frame has the tab's. */
export function confirmedAddress(address: string, sender: FrameSender): URL | undefined {
  const url = URL.parse(address);
  if (url?.protocol === "file:") return sender.tabUrl?.startsWith("file:") ? url : undefined;
  const origin = originOf(sender.url) ?? originOf(sender.origin) ?? originOf(sender.tabUrl);
  return url && url.origin === origin ? url : undefined;
}

/** The stored profile that a frame names. Throws unless that profile covers the frame. */
export async function coveringProfile(request: ProfileRequest, sender: FrameSender): Promise<GuardProfile> {
  const { name, managed } = request.profile;
  const url = confirmedAddress(request.address, sender);
  const named = (await liveProfiles()).filter((profile) => profile.name === name && profile.managed === managed);
  const [profile] = url ? profilesAt(named, url) : [];
  if (!profile) throw new Error(t("guard_notCovered"));
  return profile;
}

// Serialised and run in the frame. Blank and sandboxed frames have no host in their address.
function addressWithHost(): string {
  if (/^(?:https?|file):/.test(location.href)) return location.href;
  return origin === "null" ? document.baseURI : origin;
}

export interface CoveredFrame {
  frameId: number;
  profiles: GuardProfile[];
}

/** The target's frames whose host has a profile. */
export async function coveredFrames(target: FrameTarget, profiles: GuardProfile[]): Promise<CoveredFrame[]> {
  if (profiles.length === 0) return [];
  const answers = await chrome.scripting.executeScript({ target, func: addressWithHost, injectImmediately: true });
  return answers.flatMap(({ frameId, result }) => {
    const url = URL.parse(result ?? "");
    const own = url ? profilesOnHost(profiles, url) : [];
    return own.length > 0 ? { frameId, profiles: own } : [];
  });
}
