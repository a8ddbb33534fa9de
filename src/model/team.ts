import type { Edition, Profile } from "./profile.ts";

/** What the last update did, by profile name. */
export interface Update {
  at: number;
  added: string[];
  changed: string[];
  removed: string[];
  /** The earlier versions of those that were changed, as far as there is room for them. */
  before: Profile[];
}

/** A team file that is followed. */
export interface Subscription {
  url: string;
  /** Whether the person follows it, and whether the organisation's policy lists it. It ends when neither does. */
  byUser: boolean;
  byPolicy: boolean;
  /** The last good copy, which is in force. A policy's subscription has none until its first fetch. */
  copy?: Edition | undefined;
  /** A newer one that reaches further, and waits for approval. */
  pending?: Edition | undefined;
  /** Names of the profiles that the person has paused. */
  paused: string[];
  isNoteUnread?: boolean;
  lastUpdate?: Update | undefined;
}

/** What a server needs to answer that the file has not changed. */
export interface Validators {
  etag?: string | undefined;
  lastModified?: string | undefined;
}

export interface Fetched extends Validators {
  edition: Edition;
  /** Where a redirect led. */
  servedFrom?: string | undefined;
}

/** How the fetching goes. It changes every hour, and so is stored apart from the copy. */
export interface CheckState extends Omit<Fetched, "edition"> {
  checkedAt: number;
  /** When the server last gave a good file, or confirmed it. */
  confirmedAt?: number | undefined;
  nextAt: number;
  /** The server has asked for no request before this time. */
  notBefore?: number | undefined;
  /** `count` is how many checks in a row have failed. */
  failure?: { reasons: string[]; count: number } | undefined;
}

export interface Team extends Subscription {
  id: string;
  check?: CheckState | undefined;
}

/** What the popup has to say of a team file. */
export interface TeamNews {
  id: string;
  host: string;
  note?: string | undefined;
  isWaiting: boolean;
  /** Set once checks have long been failing. `since` is missing where there has never been a copy. */
  stale?: { since: number | undefined; reason: string } | undefined;
}

/** A profile that the person cannot edit: the organisation's, or a team's. */
export interface SharedProfile {
  /** As it is in force: off while paused, and under a name that no other shared profile has. */
  profile: Profile;
  team?: Team;
  /** Its name in its file. */
  fileName: string;
}

export function hostOfTeam({ url }: Pick<Subscription, "url">): string {
  return new URL(url).host;
}

export function isPaused({ team, fileName }: SharedProfile): boolean {
  return team !== undefined && !team.byPolicy && team.paused.includes(fileName);
}

/** `wanted`, or that with a number, so that it is none of `taken`. */
export function nameBeside(wanted: string, taken: ReadonlySet<string>): string {
  let name = wanted;
  for (let number = 2; taken.has(name); number++) name = `${wanted} ${number}`;
  return name;
}

/** The organisation's come first, so they win between equally specific sites. */
export function sharedProfiles({ managed, teams }: { managed: Profile[]; teams: Team[] }): SharedProfile[] {
  const taken = new Set(managed.map(({ name }) => name));
  const followed = teams.flatMap((team) =>
    (team.copy?.profiles ?? []).map((profile) => {
      const shared = { profile, team, fileName: profile.name };
      const name = nameBeside(profile.name, taken);
      taken.add(name);
      return { ...shared, profile: { ...profile, name, ...(isPaused(shared) && { mode: "off" as const }) } };
    }),
  );
  return [...managed.map((profile) => ({ profile, fileName: profile.name })), ...followed];
}
