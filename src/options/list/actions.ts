import type { Mode, Profile } from "../../model/profile.ts";
import type { SaveResult, StoredProfile, StoreView } from "../../model/store.ts";
import { nameBeside, sharedProfiles } from "../../model/team.ts";
import { t } from "../../platform/i18n.ts";
import { send } from "../../platform/send.ts";
import { hrefOf, navigate } from "../shell/route.ts";
import { refreshStore } from "../shell/store.ts";
import { announce, announceFailure } from "../shell/Toast.tsx";

/** A name like `wanted` that no profile has yet. */
export function freeName(wanted: string, store: StoreView): string {
  return nameBeside(wanted, new Set([...store.profiles, ...sharedProfiles(store)].map(({ profile }) => profile.name)));
}

export function copyOf(profile: Profile, store: StoreView): Profile {
  return { ...profile, name: freeName(t("options_copyName", { name: profile.name }), store) };
}

async function written(write: Promise<SaveResult>): Promise<StoredProfile> {
  const result = await write.finally(refreshStore);
  if ("saved" in result) return result.saved;
  throw new Error(
    "conflict" in result ? t("options_changedMeanwhile") : t("options_nameTaken", { name: result.nameTaken }),
  );
}

/** Stores a changed version at once. Undefined if that failed, which has then been said. */
export async function saveOver({ id, revision }: StoredProfile, profile: Profile): Promise<StoredProfile | undefined> {
  try {
    return await written(send("saveProfile", { profile, base: { id, revision } }));
  } catch (error) {
    announceFailure(error);
    return undefined;
  }
}

export function setMode(stored: StoredProfile, mode: Mode): Promise<StoredProfile | undefined> {
  return saveOver(stored, { ...stored.profile, mode });
}

/** The copy starts switched off, so that it does not compete with the original for the same fields. */
export function duplicate(profile: Profile, store: StoreView): void {
  written(send("saveProfile", { profile: { ...copyOf(profile, store), mode: "off" } })).then((copy) => {
    navigate(hrefOf("profile", copy.id));
    announce(t("options_duplicated", { name: copy.profile.name }));
  }, announceFailure);
}

export function undelete(deleted: StoredProfile): Promise<void> {
  return written(send("restoreProfile", { deleted })).then(
    () => announce(t("options_undeleted", { name: deleted.profile.name })),
    announceFailure,
  );
}

export async function remove({ id }: StoredProfile): Promise<void> {
  const deleted = await send("deleteProfile", { id }).catch(announceFailure);
  await refreshStore();
  if (deleted) announce(t("options_deleted", { name: deleted.profile.name }), () => undelete(deleted));
}
