import type { KnownField } from "../../model/known-field.ts";
import { TOO_LATE, within } from "../../model/patience.ts";
import type { FormSpec } from "../../model/profile.ts";
import type { GuardProfile } from "../../model/requests/guard.ts";
import { browser } from "../../platform/browser.ts";
import type { FrameAnswer } from "../frames.ts";
import { coveredFrames, profilesOnHost } from "./coverage.ts";
import { inspector } from "./scripts.ts";
import { guardedTabs } from "./tab-state.ts";

const MOST_TABS = 5;
/** A tab that shows a dialog or is frozen does not answer. */
const PATIENCE_MS = 1500;

async function fieldsInTab(tabId: number, profile: GuardProfile): Promise<KnownField[][]> {
  const frameIds = (await coveredFrames({ tabId, allFrames: true }, [profile])).map(({ frameId }) => frameId);
  if (frameIds.length === 0) return [];
  const ask = (): Promise<FrameAnswer<KnownField[]>[]> =>
    inspector.call({ tabId, frameIds }, "knownFields", JSON.stringify(profile));
  const first = await ask();
  const answers = first.length === frameIds.length ? first : await inspector.inject({ tabId, frameIds }).then(ask);
  return answers.map(({ result }) => result);
}

/** Asks the tabs that were used last. The browser names a tab's address only where Formproof has access. */
export async function knownFields(sites: string[], form: FormSpec): Promise<KnownField[]> {
  const profile: GuardProfile = { name: "", managed: false, sites, forms: [form] };
  const guarded = await guardedTabs();
  const isOnSite = (address = ""): boolean =>
    URL.canParse(address) && profilesOnHost([profile], new URL(address)).length > 0;
  const tabs = (await browser.tabs.query({ discarded: false, url: ["http://*/*", "https://*/*"] }))
    // The form may be in a frame of another site's page.
    .filter(({ id = -1, url }) => isOnSite(url) || guarded.includes(id))
    .sort((a, b) => Number(isOnSite(b.url)) - Number(isOnSite(a.url)) || (b.lastAccessed ?? 0) - (a.lastAccessed ?? 0));
  const ask = ({ id = -1 }): Promise<KnownField[][] | typeof TOO_LATE> =>
    within(PATIENCE_MS, fieldsInTab(id, profile)).catch(() => []);
  const answers = await Promise.all(tabs.slice(0, MOST_TABS).map(ask));
  return answers.flatMap((answer) => (answer === TOO_LATE ? [] : answer)).find((fields) => fields.length > 0) ?? [];
}
