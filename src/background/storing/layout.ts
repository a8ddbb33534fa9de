import * as v from "valibot";
import type { Profile } from "../../model/profile.ts";
import { DEFAULT_SETTINGS, type Ignore, type Settings } from "../../model/settings.ts";
import type { KeptAside, StoredProfile } from "../../model/store.ts";
import { profileSchema } from "../../profiles/schema.ts";

/** The layout of `storage.local`, described in docs/architecture.md. Changing it needs a migration. */
export const STORE_FORMAT = 1;

export const KEYS = {
  format: "format",
  changed: "changed",
  settings: "settings",
  managed: "managed",
  proofs: "proofs",
} as const;
export const PREFIXES = { profile: "profile:", history: "history:", ignores: "ignores:", aside: "aside:" } as const;

/** Stands for the whole store among the data that is kept aside. */
const WHOLE_STORE = "*";

export interface Managed {
  profiles: Profile[];
  problem?: string;
}

export interface StoreState {
  readOnly: boolean;
  profiles: Map<string, StoredProfile>;
  /** By profile id, newest first. */
  histories: Map<string, StoredProfile[]>;
  /** By host. */
  ignores: Map<string, Ignore[]>;
  settings: Settings;
  managed: Managed;
  /** A fingerprint for each form whose save has been seen to stop, oldest first. */
  proofs: string[];
  keptAside: KeptAside[];
}

const storedProfile = v.object({ id: v.string(), revision: v.number(), savedAt: v.number(), profile: profileSchema });
const ignores = v.array(v.object({ host: v.string(), check: v.string(), fingerprint: v.optional(v.string()) }));
const managed = v.object({ profiles: v.array(profileSchema), problem: v.optional(v.string()) });
export const settingsSchema = v.partial(
  v.object({ sounds: v.boolean(), speech: v.boolean(), autoScan: v.boolean(), disabledChecks: v.array(v.string()) }),
);

/** Records are JSON text, because Chrome sorts an object's keys and the order of fields matters. */
function parseRecord<Value>(schema: v.GenericSchema, record: unknown): Value {
  const value: unknown = JSON.parse(v.parse(v.string(), record));
  v.assert(schema, value);
  return value as Value;
}

/** Throws if the record is damaged. Keys that this version does not know are left alone. */
function readRecord(state: StoreState, key: string, record: unknown): void {
  const prefix = key.slice(0, key.indexOf(":") + 1);
  const name = key.slice(prefix.length);
  if (key === KEYS.format) v.assert(v.literal(STORE_FORMAT), record);
  else if (key === KEYS.settings) state.settings = { ...DEFAULT_SETTINGS, ...parseRecord(settingsSchema, record) };
  else if (key === KEYS.managed) state.managed = parseRecord(managed, record);
  else if (key === KEYS.proofs) state.proofs = parseRecord(v.array(v.string()), record);
  else if (prefix === PREFIXES.profile) state.profiles.set(name, { ...parseRecord(storedProfile, record), id: name });
  else if (prefix === PREFIXES.history) state.histories.set(name, parseRecord(v.array(storedProfile), record));
  else if (prefix === PREFIXES.ignores) state.ignores.set(name, parseRecord(ignores, record));
  else if (prefix === PREFIXES.aside) state.keptAside.push({ key, reason: "damaged", data: record });
}

export function readState(records: Record<string, unknown>): StoreState {
  const format = records[KEYS.format];
  const state: StoreState = {
    readOnly: typeof format === "number" && format > STORE_FORMAT,
    profiles: new Map(),
    histories: new Map(),
    ignores: new Map(),
    settings: DEFAULT_SETTINGS,
    managed: { profiles: [] },
    proofs: [],
    keptAside: [],
  };
  if (state.readOnly) return { ...state, keptAside: [{ key: WHOLE_STORE, reason: "newer", data: records }] };
  for (const [key, record] of Object.entries(records)) {
    try {
      // A null marks a removal that was written together with other changes.
      if (record !== null) readRecord(state, key, record);
    } catch {
      state.keptAside.push({ key, reason: "damaged", data: record });
    }
  }
  return state;
}
