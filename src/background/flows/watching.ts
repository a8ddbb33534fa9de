import flowScript from "../../content/flow/flow.iife.ts?script";
import { fingerprintOf } from "../../model/fingerprint.ts";
import { FLOW_API, type FlowApi, type FlowLook, type SaveAttempt } from "../../model/flow.ts";
import { TOO_LATE, within } from "../../model/patience.ts";
import { takingTurns } from "../../model/turns.ts";
import { FrameScript } from "../frames.ts";
import { TabRecords } from "../tab-records.ts";

interface Watched {
  unattended?: boolean;
  /** The last Save, which the next page of its frame answers. */
  last?: { frameId: number; attempt: SaveAttempt };
}

const PATIENCE_MS = 10_000;

const script = new FrameScript<FlowApi>(FLOW_API, flowScript);
const watched = new TabRecords<Watched>("flow");
const inTurn = takingTurns();

async function lookInto(tabId: number, frameId: number, { unattended, last }: Watched): Promise<FlowLook | undefined> {
  const target = { tabId, frameIds: [frameId] };
  const options = { unattended, attempt: last?.frameId === frameId ? last.attempt : undefined };
  const answers = await within(
    PATIENCE_MS,
    script.call(target, "look", options).catch(() => []),
  );
  return answers === TOO_LATE ? undefined : answers[0]?.result;
}

/** A frame that hangs would hold up an injection into all of them, and then the top frame has to do. */
async function inject(tabId: number): Promise<number[]> {
  const reached = await within(
    PATIENCE_MS,
    script.inject({ tabId, allFrames: true }).catch(() => []),
  );
  return reached === TOO_LATE ? [0] : reached.sort((one, other) => one - other);
}

async function lookAtTab(tabId: number, record: Watched): Promise<FlowLook | { unreadable: true }> {
  const frames = await inject(tabId);
  const [top, ...others] = await Promise.all(frames.map((frameId) => lookInto(tabId, frameId, record)));
  if (!top || frames[0] !== 0) return { unreadable: true };
  const looks = [top, ...others].flatMap((look) => (look?.step ? look : []));
  const joined = (part: "step" | "errors" | "facts"): string => {
    const parts = looks.map((look) => look[part]).filter(Boolean);
    return parts.length > 0 ? fingerprintOf(...parts.sort()) : "";
  };
  return { step: joined("step"), errors: joined("errors"), facts: joined("facts"), heading: (looks[0] ?? top).heading };
}

export async function watchFlow(tabId: number, unattended?: boolean): Promise<FlowLook | { unreadable: true }> {
  const record = await inTurn(async () => {
    const now = { ...(await watched.read(tabId)), unattended };
    await watched.write(tabId, now);
    return now;
  });
  return lookAtTab(tabId, record);
}

export async function watchNextPage(tabId: number): Promise<void> {
  const record = await inTurn(() => watched.read(tabId));
  if (record) await lookAtTab(tabId, record);
}

export function keepAttempt(tabId: number, last: Watched["last"]): Promise<void> {
  return inTurn(async () => {
    const record = await watched.read(tabId);
    if (record) await watched.write(tabId, { ...record, last });
  });
}

export async function unwatchFlow(tabId: number): Promise<void> {
  await inTurn(() => watched.forget(tabId));
  // The tab may have gone, or be on a page that may not be read.
  void script.call({ tabId, allFrames: true }, "stop").catch(() => undefined);
}
