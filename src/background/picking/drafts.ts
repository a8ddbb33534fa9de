import type { FormDraft, PlacedDraft } from "../../model/draft.ts";
import { hasAccessTo } from "../../platform/access.ts";
import { storedProfiles } from "../storing/store.ts";
import { homeFor } from "./home.ts";
import { picker, sessionOf } from "./session.ts";

async function placed(forms: FormDraft[]): Promise<PlacedDraft[]> {
  const profiles = await storedProfiles();
  return forms.filter(({ url }) => /^https?:/.test(url)).map((form) => ({ form, home: homeFor(profiles, form) }));
}

export async function draftForms(tabId: number): Promise<PlacedDraft[]> {
  const everyFrame = { tabId, allFrames: true } as const;
  await picker.inject(everyFrame);
  const answers = await picker.call(everyFrame, "draftForms");
  return placed(answers.flatMap(({ result }) => result).sort((a, b) => b.prominence - a.prominence));
}

export async function draftPicked(
  tabId: number,
  frameId: number,
): Promise<PlacedDraft | { needsAccess: string } | null> {
  const frame = { tabId, frameIds: [frameId] };
  try {
    await picker.inject(frame);
  } catch {
    const url = URL.parse((await sessionOf(tabId)).frameUrl ?? "");
    const isHeld = !url || (await hasAccessTo(url));
    return isHeld ? null : { needsAccess: url.origin };
  }
  const [answer] = await picker.call(frame, "draftPicked");
  const [draft] = await placed(answer?.result ? [answer.result] : []);
  return draft ?? null;
}
