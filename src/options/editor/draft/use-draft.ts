import { useEffect, useState } from "preact/hooks";
import { errorMessage } from "../../../model/error.ts";
import { memo } from "../../../model/memo.ts";
import type { Profile } from "../../../model/profile.ts";
import type { SaveResult, StoredProfile } from "../../../model/store.ts";
import { send } from "../../../platform/send.ts";
import { refreshStore } from "../../shell/store.ts";

export interface Draft {
  profile: Profile;
  setProfile: (profile: Profile | ((before: Profile) => Profile)) => void;
  /** The stored version that the edits started from. A new profile has none. */
  base: StoredProfile | undefined;
  isEdited: boolean;
  /** Another tab has saved or deleted the profile since then. */
  isStale: boolean;
  isSaving: boolean;
  /** Stores `profile` in place of the version `over`, or as a new one. Whatever happens, the edits stay. */
  save: (profile: Profile, over: StoredProfile | undefined) => Promise<SaveResult | { failure: string }>;
  discard: () => void;
}

/** A profile with long lists is megabytes of it. */
const jsonOf = memo((profile: Profile) => JSON.stringify(profile));

/** `stored` is the profile as the store has it now. `holdsText` tells of edits that are not yet in the draft. */
export function useDraft(initial: Profile, stored: StoredProfile | undefined, holdsText: boolean): Draft {
  const [base, setBase] = useState(stored);
  const [profile, setProfile] = useState(initial);
  const [isSaving, setSaving] = useState(false);
  const isEdited = holdsText || jsonOf(profile) !== jsonOf(base?.profile ?? initial);
  const hasMoved = !isSaving && stored?.revision !== base?.revision;

  function discard(): void {
    setBase(stored ?? base);
    setProfile((stored ?? base)?.profile ?? initial);
  }

  useEffect(() => {
    if (hasMoved && !isEdited) discard();
  }, [hasMoved, isEdited, stored]);

  const save: Draft["save"] = async (version, over) => {
    setSaving(true);
    const request = { profile: version, base: over && { id: over.id, revision: over.revision } };
    const result = await send("saveProfile", request).catch((error) => ({ failure: errorMessage(error) }));
    await refreshStore();
    if ("saved" in result && over) setBase(result.saved);
    setSaving(false);
    return result;
  };

  return { profile, setProfile, base, isEdited, isStale: hasMoved && (isEdited || !stored), isSaving, save, discard };
}
