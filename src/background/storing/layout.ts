import * as v from "valibot";
import type { StoredCounts } from "../../model/counts.ts";
import type { Profile } from "../../model/profile.ts";
import { DEFAULT_SETTINGS, type Ignore, type Settings } from "../../model/settings.ts";
import type { KeptAside, StoredProfile } from "../../model/store.ts";
import type { CheckState, Subscription } from "../../model/team.ts";
import { profileSchema } from "../../profiles/schema.ts";

/** The layout of `storage.local`, described in docs/architecture.md. Changing it needs a migration. */
export const STORE_FORMAT = 1;

export const KEYS = {
  format: "format",
  changed: "changed",
  touched: "touched",
  settings: "settings",
  managed: "managed",
  proofs: "proofs",
  counts: "counts",
} as const;
export const PREFIXES = {
  profile: "profile:",
  history: "history:",
  ignores: "ignores:",
  team: "team:",
  check: "check:",
  aside: "aside:",
} as const;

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
  /** These two by the subscription's id. */
  teams: Map<string, Subscription>;
  checks: Map<string, CheckState>;
  counts?: StoredCounts;
  keptAside: KeptAside[];
}

const storedProfile = v.object({ id: v.string(), revision: v.number(), savedAt: v.number(), profile: profileSchema });
const ignores = v.array(
  v.object({ host: v.string(), check: v.string(), fingerprint: v.optional(v.string()), place: v.optional(v.string()) }),
);
const managed = v.object({ profiles: v.array(profileSchema), problem: v.optional(v.string()) });
const texts = v.array(v.string());
const edition = v.optional(v.object({ note: v.optional(v.string()), profiles: v.array(profileSchema) }));
const subscription = v.object({
  url: v.pipe(v.string(), v.url()),
  byUser: v.boolean(),
  byPolicy: v.boolean(),
  copy: edition,
  pending: edition,
  paused: texts,
  lastUpdate: v.optional(
    v.object({ at: v.number(), added: texts, changed: texts, removed: texts, before: v.array(profileSchema) }),
  ),
});
const checkState = v.object({
  checkedAt: v.number(),
  nextAt: v.number(),
  failure: v.optional(v.object({ reasons: texts, count: v.number() })),
});
const counts = v.object({
  source: v.string(),
  rules: v.array(
    v.object({
      profile: v.string(),
      form: v.string(),
      field: v.string(),
      rule: v.string(),
      days: v.record(v.string(), v.array(v.number())),
    }),
  ),
});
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
  else if (key === KEYS.proofs) state.proofs = parseRecord(texts, record);
  else if (key === KEYS.counts) state.counts = parseRecord(counts, record);
  else if (prefix === PREFIXES.team) state.teams.set(name, parseRecord(subscription, record));
  else if (prefix === PREFIXES.check) state.checks.set(name, parseRecord(checkState, record));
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
    teams: new Map(),
    checks: new Map(),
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
