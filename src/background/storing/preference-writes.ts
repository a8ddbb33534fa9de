import * as v from "valibot";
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

export function setIgnored({ host, check, fingerprint }: Ignore, ignored: boolean): Promise<void> {
  return transact((state, changes) => {
    const before = state.ignores.get(host) ?? [];
    const others = before.filter((other) => other.check !== check || other.fingerprint !== fingerprint);
    const after = ignored ? [...others, { host, check, fingerprint }] : others;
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
