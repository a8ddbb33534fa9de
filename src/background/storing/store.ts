import type { Profile } from "../../model/profile.ts";
import type { Ignore, Settings } from "../../model/settings.ts";
import type { StoredProfile } from "../../model/store.ts";
import { KEYS } from "./layout.ts";
import { currentState } from "./transaction.ts";

export { updateProfile } from "./profile-writes.ts";
export { onStoreChange } from "./transaction.ts";

/** The user's own profiles, by name. */
export async function storedProfiles(): Promise<StoredProfile[]> {
  const { compare } = new Intl.Collator(undefined, { numeric: true });
  return [...(await currentState()).profiles.values()].sort((a, b) => compare(a.profile.name, b.profile.name));
}

export async function managedProfiles(): Promise<Profile[]> {
  return (await currentState()).managed.profiles;
}

export async function readSettings(): Promise<Settings> {
  return (await currentState()).settings;
}

export async function readIgnores(host: string): Promise<Ignore[]> {
  return (await currentState()).ignores.get(host) ?? [];
}

export async function readProofs(): Promise<string[]> {
  return (await currentState()).proofs;
}

/** A mark that differs after every write. */
export async function lastChange(): Promise<unknown> {
  return (await browser.storage.local.get(KEYS.changed))[KEYS.changed] ?? "";
}
