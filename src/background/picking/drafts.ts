import type { FormDraft, PlacedDraft } from "../../model/draft.ts";
import { identityOf } from "../../model/draft.ts";
import type { DraftRequest } from "../../model/pointing.ts";
import { hasAccessTo } from "../../platform/access.ts";
import { homeFor } from "../../profiles/drafting/home.ts";
import type { FrameTarget } from "../frames.ts";
import { coveredFrames } from "../guarding/coverage.ts";
import { storedProfiles } from "../storing/store.ts";
import { keptPlans } from "./kept.ts";
import { picker, sessionOf } from "./session.ts";

/** A frame is told the selectors of its own host's profiles, and of no others. */
export async function requestsFor(target: FrameTarget): Promise<Map<number, DraftRequest>> {
  const profiles = (await storedProfiles()).map(({ profile }) => ({ ...profile, managed: false }));
  const frames = await coveredFrames(target, profiles);
  return new Map(
    frames.map(({ frameId, profiles: own }) => {
      const selectors = own
        .flatMap(({ forms }) => forms)
        .flatMap(({ selector, submit, ignore }) => [selector, submit, ignore].flat());
      return [frameId, { stored: [...new Set(selectors)].filter((each) => each !== undefined) }];
    }),
  );
}

/** Those that the user was last at work on come first, and then the most prominent. */
async function placed(tabId: number, found: { form: FormDraft; frameId: number }[]): Promise<PlacedDraft[]> {
  const [profiles, plans] = await Promise.all([storedProfiles(), keptPlans(tabId)]);
  const recency = ({ form }: Pick<PlacedDraft, "form">): number =>
    plans.findIndex(({ identity }) => identity === identityOf(form));
  return found
    .filter(({ form }) => /^(?:https?|file):/.test(form.url))
    .sort((a, b) => recency(b) - recency(a) || b.form.prominence - a.form.prominence)
    .map((draft) => ({ ...draft, home: homeFor(profiles, draft.form), kept: plans[recency(draft)] }));
}

export async function draftForms(tabId: number, only?: string): Promise<PlacedDraft[]> {
  const everyFrame = { tabId, allFrames: true } as const;
  const [frameIds, requests] = await Promise.all([picker.inject(everyFrame), requestsFor(everyFrame)]);
  const draftIn = async (frameId: number): Promise<{ form: FormDraft; frameId: number }[]> => {
    const [answer] = await picker.call({ tabId, frameIds: [frameId] }, "draftForms", {
      stored: [],
      ...requests.get(frameId),
      only,
    });
    return answer?.result.map((form) => ({ form, frameId })) ?? [];
  };
  // A frame inside the page may have gone since it was listed.
  const drafts = frameIds.map((frameId) => (frameId === 0 ? draftIn(0) : draftIn(frameId).catch(() => [])));
  return placed(tabId, (await Promise.all(drafts)).flat());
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
  const [answer] = await picker.call(frame, "draftPicked", (await requestsFor(frame)).get(frameId) ?? { stored: [] });
  const [draft] = await placed(tabId, answer?.result ? [{ form: answer.result, frameId }] : []);
  return draft ?? null;
}
