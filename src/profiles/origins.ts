import type { Profile } from "../model/profile.ts";
import { remoteDestination } from "./remotes.ts";
import { hostPatterns } from "./sites.ts";

/** The match patterns that a profile needs access to: its sites, and the servers of its remote checks. */
export function neededOrigins(profile: Profile): string[] {
  const servers = Object.values(profile.remotes ?? {}).flatMap(({ url }) => {
    const destination = remoteDestination(url);
    return typeof destination === "object" ? destination.host : [];
  });
  return hostPatterns([...profile.sites, ...servers]);
}
