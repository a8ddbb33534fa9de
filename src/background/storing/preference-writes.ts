import * as v from "valibot";
import { ignoreKey } from "../../model/ignores.ts";
import type { Ignore, Settings } from "../../model/settings.ts";
import { KEYS, PREFIXES, settingsSchema } from "./layout.ts";
import { transact } from "./transaction.ts";

const PROOFS_KEPT = 5000;

export function changeSettings(change: Partial<Settings>): Promise<Settings> {
  return transact((state, changes) => {
    const settings = { ...state.settings, ...v.parse(settingsSchema, change) };
    changes.set(KEYS.settings, settings);
    return settings;
  });
}

export function setIgnored({ host, check, fingerprint, place }: Ignore, ignored: boolean): Promise<void> {
  const ignore = { host, check, fingerprint, place };
  return transact((state, changes) => {
    const others = (state.ignores.get(host) ?? []).filter((other) => ignoreKey(other) !== ignoreKey(ignore));
    const after = ignored ? [...others, ignore] : others;
    changes.set(PREFIXES.ignores + host, after.length > 0 ? after : null);
  });
}

export function discardKeptAside(key: string): Promise<void> {
  return transact((state, changes) => {
    if (state.keptAside.some((kept) => kept.key === key)) changes.set(key, null);
  });
}

export function addProofs(proofs: string[]): Promise<void> {
  return transact((state, changes) => {
    const all = [...new Set([...state.proofs, ...proofs])];
    if (all.length > state.proofs.length) changes.set(KEYS.proofs, all.slice(-PROOFS_KEPT));
  });
}
