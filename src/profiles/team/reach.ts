import type { Profile } from "../../model/profile.ts";
import type { Site } from "../../model/site.ts";
import { remoteDestination } from "../remotes.ts";
import { parseSite, parseSites } from "../sites.ts";

/** What an update adds that needs the person's approval. */
export interface Reach {
  sites: string[];
  /** Hosts that would receive values. A remote check with a relative address gives its profile's sites. */
  hosts: string[];
}

function coversHost(wide: Site, { host, subdomains }: Site): boolean {
  if (!wide.subdomains) return !subdomains && host === wide.host;
  return wide.host === "" || host === wide.host || host.endsWith(`.${wide.host}`);
}

function coversPath({ path: wide }: Site, { path }: Site): boolean {
  if (!wide || !path) return !wide;
  const [start = "", rest] = wide;
  const isPrefix = wide.length === 2 && rest === "";
  // An anchor in the one changes what the other is compared with.
  const isRoutedAlike = path.join().includes("#") === start.includes("#");
  return wide.join("*") === path.join("*") || (isPrefix && isRoutedAlike && path[0]?.startsWith(start) === true);
}

/** Those that may cover a page which none of `known` does. In doubt, a site is new. */
function sitesBeyond(sites: string[], known: string[]): string[] {
  const written = new Set(known);
  const wider = parseSites([...written]);
  return [...new Set(sites)].filter((text) => {
    if (written.has(text)) return false;
    const site = parseSite(text);
    return !wider.some(
      (wide) => site && coversHost(wide, site) && (wide.port ?? site.port) === site.port && coversPath(wide, site),
    );
  });
}

function receiversOf(profiles: Profile[]): Reach {
  const all = profiles.flatMap(({ remotes = {}, sites }) =>
    Object.values(remotes).map(({ url }) => ({ to: remoteDestination(url), sites })),
  );
  return {
    hosts: [...new Set(all.flatMap(({ to }) => (typeof to === "object" ? to.host : [])))],
    sites: all.flatMap(({ to, sites }) => (to === "own-site" ? sites : [])),
  };
}

export function addedReach(before: Profile[], after: Profile[]): Reach {
  const [old, fresh] = [receiversOf(before), receiversOf(after)];
  const sitesOf = (profiles: Profile[]): string[] => profiles.flatMap(({ sites }) => sites);
  return {
    sites: sitesBeyond(sitesOf(after), sitesOf(before)),
    hosts: [...fresh.hosts.filter((host) => !old.hosts.includes(host)), ...sitesBeyond(fresh.sites, old.sites)],
  };
}
