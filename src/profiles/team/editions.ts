import type { Edition, Profile } from "../../model/profile.ts";
import type { Subscription, Update } from "../../model/team.ts";
import { withinBudget } from "../file.ts";
import { addedReach } from "./reach.ts";

const EARLIER_VERSIONS_BYTES = 512 * 1024;

export function isSame(one: unknown, other: unknown): boolean {
  return JSON.stringify(one) === JSON.stringify(other);
}

function updateBetween(before: Profile[], after: Profile[], at: number): Update {
  const [old, fresh] = [before, after].map(
    (profiles) => new Map(profiles.map((profile) => [profile.name, profile])),
  ) as [Map<string, Profile>, Map<string, Profile>];
  const changed = before.filter((profile) => fresh.has(profile.name) && !isSame(profile, fresh.get(profile.name)));
  return {
    at,
    added: [...fresh.keys()].filter((name) => !old.has(name)),
    changed: changed.map(({ name }) => name),
    removed: [...old.keys()].filter((name) => !fresh.has(name)),
    before: withinBudget(changed, EARLIER_VERSIONS_BYTES),
  };
}

/** The subscription with this edition in force. */
export function withCopy(subscription: Subscription, edition: Edition, now: number): Subscription {
  const { copy, paused, isNoteUnread, lastUpdate } = subscription;
  const hasChanges = copy !== undefined && !isSame(copy.profiles, edition.profiles);
  return {
    ...subscription,
    copy: edition,
    pending: undefined,
    paused: paused.filter((name) => edition.profiles.some((profile) => profile.name === name)),
    isNoteUnread: edition.note !== undefined && (edition.note !== copy?.note || isNoteUnread === true),
    lastUpdate: hasChanges ? updateBetween(copy.profiles, edition.profiles, now) : lastUpdate,
  };
}

/** An edition applies whole, or waits whole. The first that a policy brings has the organisation's approval. */
export function withOffered(subscription: Subscription, edition: Edition, now: number): Subscription {
  const { sites, hosts } = addedReach(subscription.copy?.profiles ?? edition.profiles, edition.profiles);
  return sites.length + hosts.length > 0 ? { ...subscription, pending: edition } : withCopy(subscription, edition, now);
}
