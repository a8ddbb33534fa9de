import type { GuardReport } from "../../model/requests/guard.ts";
import { setBadge } from "../badge.ts";
import type { FrameSender } from "../feature.ts";
import { changeTabState, type TabState } from "./tab-state.ts";

const ACTIVITY_KEPT = 30;
const NOTICE_LIFE_MS = 10_000;

function invalidFields({ invalid }: TabState): number {
  return Object.values(invalid).reduce((sum, count) => sum + count, 0);
}

export async function record(report: GuardReport, { tabId, frameId }: FrameSender): Promise<void> {
  const at = Date.now();
  const activity = (report.activity ?? []).map(({ field, rule, outcome }) => ({ at, field, rule, outcome }));
  const state = await changeTabState(tabId, (state) => {
    state.activity = [...activity, ...state.activity].slice(0, ACTIVITY_KEPT);
    if (report.invalid !== undefined) state.invalid[frameId] = report.invalid;
    if (report.notice) state.notice = { text: report.notice, frameId, at };
  });
  if (report.invalid !== undefined) await setBadge(tabId, "invalid", invalidFields(state));
}

/** Forgets the frame's invalid fields. Returns a notice that its last document had no time to show. */
export async function noteNewDocument({ tabId, frameId }: FrameSender): Promise<string | undefined> {
  let unseen: string | undefined;
  let counted = 0;
  const state = await changeTabState(tabId, (state) => {
    counted = invalidFields(state);
    if (frameId === 0) state.invalid = {};
    else delete state.invalid[frameId];
    if (state.notice?.frameId !== frameId) return;
    if (Date.now() - state.notice.at < NOTICE_LIFE_MS) unseen = state.notice.text;
    state.notice = undefined;
  });
  if (invalidFields(state) !== counted) void setBadge(tabId, "invalid", invalidFields(state));
  return unseen;
}
