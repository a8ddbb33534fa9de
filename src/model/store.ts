import type { Profile } from "./profile.ts";
import type { Settings } from "./settings.ts";
import type { Team } from "./team.ts";

export interface StoredProfile {
  id: string;
  /** Rises with each save, so that a save based on an older one can be refused. */
  revision: number;
  savedAt: number;
  profile: Profile;
}

/** Stored data that this version cannot read. It is kept until the user discards it. */
export interface KeptAside {
  key: string;
  reason: "damaged" | "newer";
  data: unknown;
}

export interface StoreView {
  profiles: StoredProfile[];
  /** Set by the organisation's policy, and read-only. */
  managed: Profile[];
  /** Why the policy's profiles could not be read. */
  managedProblem?: string;
  /** The team files that are followed. */
  teams: Team[];
  keptAside: KeptAside[];
  /** True while the store is in a newer format: it is then neither read nor written. */
  readOnly: boolean;
  settings: Settings;
}

export type SaveResult =
  | { saved: StoredProfile }
  /** Someone else saved first. `null` when they deleted the profile. */
  | { conflict: StoredProfile | null }
  | { nameTaken: string };
