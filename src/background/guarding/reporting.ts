import type { GuardReport, Notice } from "../../model/requests/guard.ts";
import { setBadge } from "../badge.ts";
import type { FrameSender } from "../feature.ts";
import { changeTabState, type TabState } from "./tab-state.ts";

const ACTIVITY_KEPT = 30;
const LAPSES_KEPT = 5;
const NOTICE_LIFE_MS = 10_000;

function invalidFields({ invalid }: TabState): number {
  return Object.values(invalid).reduce((sum, count) => sum + count, 0);
}

export async function record(report: GuardReport, { tabId, frameId }: FrameSender): Promise<void> {
  const at = Date.now();
  const { lapse } = report;
  const activity = (report.activity ?? []).map(({ field, rule, message, help, outcome }) => ({
    at,
    field,
    rule,
    message,
    help,
    outcome,
  }));
  const state = await changeTabState(tabId, (state) => {
    state.activity = [...activity, ...state.activity].slice(0, ACTIVITY_KEPT);
    if (report.invalid !== undefined) state.invalid[frameId] = report.invalid;
    if (report.notice) state.notice = { ...report.notice, frameId, at };
    if (lapse)
      state.lapses = [{ ...lapse, at }, ...state.lapses.filter(({ text }) => text !== lapse.text)].slice(
        0,
        LAPSES_KEPT,
      );
  });
  if (report.invalid !== undefined) await setBadge(tabId, "invalid", invalidFields(state));
  if (lapse) await setBadge(tabId, "lapses", state.lapses.length);
}

/** Forgets the lapses that are mended or dismissed. */
export async function dropLapses(tabId: number, isOver: (lapse: TabState["lapses"][number]) => boolean): Promise<void> {
  let before = 0;
  const { lapses } = await changeTabState(tabId, (state) => {
    before = state.lapses.length;
    state.lapses = state.lapses.filter((lapse) => !isOver(lapse));
    if (state.lapses.length < before) state.notice = undefined;
  });
  if (lapses.length < before) await setBadge(tabId, "lapses", lapses.length);
}

/** Forgets the frame's invalid fields. Returns a notice that its last document had no time to show. */
export async function noteNewDocument({ tabId, frameId }: FrameSender): Promise<Notice | undefined> {
  let unseen: Notice | undefined;
  let counted = 0;
  const state = await changeTabState(tabId, (state) => {
    counted = invalidFields(state);
    if (frameId === 0) state.invalid = {};
    else delete state.invalid[frameId];
    if (state.notice?.frameId !== frameId) return;
    if (Date.now() - state.notice.at < NOTICE_LIFE_MS) unseen = state.notice;
    state.notice = undefined;
  });
  if (invalidFields(state) !== counted) void setBadge(tabId, "invalid", invalidFields(state));
  // The browser clears the badge for each new page.
  if (state.lapses.length > 0) void setBadge(tabId, "lapses", state.lapses.length);
  return unseen;
}
