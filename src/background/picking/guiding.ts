import type { FormAddress } from "../../model/amendment.ts";
import type { TurnOnRequest } from "../../model/requests/picker.ts";
import type { SaveResult } from "../../model/store.ts";
import { browser } from "../../platform/browser.ts";
import { t } from "../../platform/i18n.ts";
import { hostPatterns } from "../../profiles/sites.ts";
import type { FrameSender } from "../feature.ts";
import { prepareInspection } from "../guarding/inspection.ts";
import { patiently, reconcile } from "../guarding/registration.ts";
import { saveProfile } from "../storing/profile-writes.ts";
import { requestsFor } from "./drafts.ts";
import { clearOutlines } from "./highlight.ts";
import { keepPlan, keepShownSave } from "./kept.ts";
import { changeSession, openWindow, picker, sessionOf, tabsWithSession } from "./session.ts";

/** Every frame keeps the save from the page, as a toolbar may be in another than the form. */
export async function watchSave(tabId: number, draft: { frameId: number; identity: string }): Promise<void> {
  const everyFrame = { tabId, allFrames: true } as const;
  await Promise.all([picker.inject(everyFrame), clearOutlines(tabId), changeSession(tabId, { asked: "save", draft })]);
  await picker.call(everyFrame, "watchSave");
}

async function prepareTest(tabId: number): Promise<void> {
  const everyFrame = { tabId, allFrames: true } as const;
  await Promise.all([picker.inject(everyFrame), prepareInspection(everyFrame), clearOutlines(tabId)]);
  await changeSession(tabId, { asked: "save", draft: undefined, awaiting: undefined });
}

export async function testForm(tabId: number, form: FormAddress): Promise<void> {
  await prepareTest(tabId);
  const answers = await picker.call({ tabId, allFrames: true }, "test", form);
  if (!answers.some(({ result }) => result)) throw new Error(t("picker_testNoForm"));
}

export async function turnOn({ tabId, profile, base, identity, form }: TurnOnRequest): Promise<SaveResult> {
  const origins = hostPatterns(profile.sites);
  const [isGranted, result] = await Promise.all([
    browser.permissions.contains({ origins }),
    saveProfile(profile, base),
  ]);
  if (!("saved" in result)) return result;
  await Promise.all([
    keepPlan(tabId, { identity }),
    isGranted || changeSession(tabId, { awaiting: { form, origins } }),
  ]);
  // The user may have answered the prompt while the profile was being stored.
  if (!isGranted) void confirmAccess();
  return result;
}

/** Tells the pages whose profile was waiting for the access that has now been granted. */
export async function confirmAccess(): Promise<void> {
  for (const tabId of await tabsWithSession()) {
    const { awaiting } = await sessionOf(tabId);
    if (!awaiting || !(await browser.permissions.contains({ origins: awaiting.origins }))) continue;
    await reconcile(true);
    await patiently(prepareTest(tabId).then(() => picker.call({ tabId, allFrames: true }, "confirm", awaiting.form)));
  }
}

/** Answers what the window that opens next is to say. */
async function learnSave({ tabId, frameId }: FrameSender): Promise<string> {
  const { draft } = await sessionOf(tabId);
  if (draft && draft.frameId !== frameId) return "elsewhere";
  const frame = { tabId, frameIds: [frameId] };
  const [answer] = await picker.call(frame, "shownSave", (await requestsFor(frame)).get(frameId) ?? { stored: [] });
  const identity = draft?.identity ?? answer?.result?.identity;
  if (!answer?.result || !identity) return "elsewhere";
  await keepShownSave(tabId, identity, answer.result.way);
  return draft ? "learnt" : "missed";
}

export async function endPicking(sender: FrameSender, picked: boolean): Promise<void> {
  const { tabId, frameId } = sender;
  const { asked } = await sessionOf(tabId);
  if (!asked) throw new Error("The picker is not running in this tab");
  await changeSession(tabId, { asked: undefined, frameUrl: undefined });
  await picker.call({ tabId, allFrames: true }, "stop");
  if (picked) await openWindow(tabId, asked === "pick" ? `picked=${frameId}` : `shown=${await learnSave(sender)}`);
}
