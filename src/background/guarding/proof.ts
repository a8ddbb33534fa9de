import type { FormAddress } from "../../model/amendment.ts";
import { fingerprintOf } from "../../model/fingerprint.ts";
import type { GuardedForm } from "../../model/requests/guard.ts";
import type { FrameSender } from "../feature.ts";
import { addProofs } from "../storing/preference-writes.ts";
import { readProofs, storedProfiles } from "../storing/store.ts";
import { liveProfiles } from "./coverage.ts";
import { changeTabState, inTab, readTabState, type TabState } from "./tab-state.ts";

/** A blocked save proves how a form is found and how it is saved, so a change to either needs a new proof. */
async function proofsFor(forms: FormAddress[], state: TabState): Promise<string[]> {
  const [live, stored] = await Promise.all([liveProfiles(), storedProfiles()]);
  return forms.map(({ profile: { name, managed }, form }) => {
    const profile = live.find((each) => each.name === name && each.managed === managed);
    const { selector, submit, keys, fields = {} } = (profile && inTab(profile, state).forms[form]) ?? {};
    const id = managed ? name : (stored.find((each) => each.profile.name === name)?.id ?? "");
    return fingerprintOf(id, JSON.stringify([selector ?? Object.keys(fields)[0], submit, keys]));
  });
}

/** Notes that saves of these forms were seen to stop. What a private window has seen stays with its tab. */
export async function noteStopped(forms: FormAddress[], { tabId, hasOwnCookies }: FrameSender): Promise<void> {
  const proofs = await proofsFor(forms, await readTabState(tabId));
  if (!hasOwnCookies) return addProofs(proofs);
  await changeTabState(tabId, (state) => {
    state.proofs = [...new Set([...(state.proofs ?? []), ...proofs])];
  });
}

export async function withProof(forms: GuardedForm[], state: TabState): Promise<GuardedForm[]> {
  const seen = new Set([...(await readProofs()), ...(state.proofs ?? [])]);
  const addresses = forms.map(({ profile: name, managed, index }) => ({ profile: { name, managed }, form: index }));
  const proofs = await proofsFor(addresses, state);
  return forms.map((form, index) =>
    /^(?:blocks|partly)$/.test(form.state) && !seen.has(proofs[index] ?? "") ? { ...form, untested: true } : form,
  );
}
