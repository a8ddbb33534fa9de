import { browser } from "../../platform/browser.ts";
import { translate } from "../../platform/i18n.ts";
import { readProfileFile } from "../../profiles/file.ts";
import { describeProblem } from "../../profiles/problem.ts";
import { sleep } from "../waiting.ts";
import { KEYS, type Managed } from "./layout.ts";
import { currentState, transact } from "./transaction.ts";

const SECOND_LOOK_MS = 15_000;

async function policyText(): Promise<string | undefined> {
  // Firefox rejects the call where there is no policy, and also takes the file as JSON rather than as text.
  const { profiles } = await browser.storage.managed.get("profiles").catch(() => ({ profiles: undefined }));
  return typeof profiles === "string" ? profiles || undefined : JSON.stringify(profiles);
}

/** Just after it has loaded an extension, Chrome may answer that there is no policy although there is one. */
async function confirmedPolicyText(): Promise<string | undefined> {
  const text = await policyText();
  if (text !== undefined || (await currentState()).managed.profiles.length === 0) return text;
  await sleep(SECOND_LOOK_MS);
  return policyText();
}

/** A policy with a mistake in it leaves the last good profiles in force. */
function managedFrom(text: string | undefined, before: Managed): Managed {
  const read = text === undefined ? { profiles: [] } : readProfileFile(text, translate);
  if ("profiles" in read) return read;
  return {
    profiles: before.profiles,
    problem: read.problems.map((each) => describeProblem(each, translate)).join("\n"),
  };
}

/** Copies the policy's profiles into the store, since the first read of a policy can take seconds. */
export async function refreshManaged(): Promise<void> {
  const text = await confirmedPolicyText();
  await transact((state, changes) => {
    const managed = managedFrom(text, state.managed);
    if (JSON.stringify(managed) !== JSON.stringify(state.managed)) changes.set(KEYS.managed, managed);
  });
}
