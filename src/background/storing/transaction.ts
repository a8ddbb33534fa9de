import { errorMessage } from "../../model/error.ts";
import { takingTurns } from "../../model/turns.ts";
import { browser } from "../../platform/browser.ts";
import { t } from "../../platform/i18n.ts";
import { KEYS, PREFIXES, readState, STORE_FORMAT, type StoreState } from "./layout.ts";

/** New values by key; null removes one. */
export type Changes = Map<string, unknown>;

type Listener = () => unknown;

const listeners: Listener[] = [];
let cached: Promise<StoreState> | undefined;
const inTurn = takingTurns();

async function load(): Promise<StoreState> {
  return readState(await browser.storage.local.get(null));
}

export function currentState(): Promise<StoreState> {
  cached ??= load().catch((error: unknown) => {
    cached = undefined;
    throw error;
  });
  return cached;
}

/** Runs after every change but one of bookkeeping. A write answers only once its listeners have finished. */
export function onStoreChange(listener: Listener): void {
  listeners.push(listener);
}

async function announce(): Promise<void> {
  cached = undefined;
  for (const outcome of await Promise.allSettled(listeners.map(async (listener) => listener()))) {
    if (outcome.status === "rejected") console.error(outcome.reason);
  }
}

/** No guard depends on these, and the one that has just blocked a save is not to be started afresh for them. */
function isBookkeeping(changes: Changes): boolean {
  return [...changes.keys()].every(
    (key) => key === KEYS.proofs || key === KEYS.counts || key.startsWith(PREFIXES.check),
  );
}

function recordsFor(changes: Changes, state: StoreState): Record<string, unknown> {
  const mark = isBookkeeping(changes) ? KEYS.touched : KEYS.changed;
  const records: Record<string, unknown> = { [KEYS.format]: STORE_FORMAT, [mark]: crypto.randomUUID() };
  for (const [key, value] of changes) records[key] = value === null ? null : JSON.stringify(value);
  for (const { key, data } of state.keptAside) {
    const overwritten = Object.hasOwn(records, key) && records[key] !== null;
    if (overwritten) records[`${PREFIXES.aside}${key}:${Date.now()}`] = data;
  }
  return records;
}

// One set() is all or nothing, even if the worker stops; a set() and a remove() together are not.
async function commit(changes: Changes, state: StoreState): Promise<void> {
  try {
    await browser.storage.local.set(recordsFor(changes, state));
  } catch (error) {
    throw new Error(t("background_writeFailed", { reason: errorMessage(error) }));
  }
  cached = undefined;
  const removed = [...changes].flatMap(([key, value]) => (value === null ? key : []));
  if (removed.length > 0) await browser.storage.local.remove(removed).catch(console.error);
}

/** Runs `plan` on what is stored now, with no other write in between, and stores the changes it makes. */
export async function transact<Result>(plan: (state: StoreState, changes: Changes) => Result): Promise<Result> {
  const changes: Changes = new Map();
  const result = await inTurn(async () => {
    const state = await load();
    if (state.readOnly) throw new Error(t("background_newerStore"));
    const planned = plan(state, changes);
    if (changes.size > 0) await commit(changes, state);
    return planned;
  });
  if (!isBookkeeping(changes)) await announce();
  return result;
}

/** Notices changes that did not come from `transact`, such as a cleared or restored store. */
export function watchStorage(): void {
  browser.storage.local.onChanged.addListener((changes) => {
    cached = undefined;
    const ours = (changes[KEYS.changed] ?? changes[KEYS.touched])?.newValue !== undefined;
    const onlyMarksRemoved = Object.values(changes).every(({ oldValue }) => oldValue === null);
    if (!ours && !onlyMarksRemoved) void announce();
  });
}
