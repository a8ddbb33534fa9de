import type { Path } from "../path.ts";

export interface GuardedForm {
  profile: string;
  /** The form's name in the profile, else its selector. */
  name?: string;
  state: "blocks" | "warns" | "not-matched";
  path?: Path;
  fieldsFound: number;
  fieldsListed: number;
}

/** Never holds a value. */
export interface Activity {
  at: number;
  field: string;
  rule: string;
  outcome: "blocked" | "warned" | "saved-anyway" | "let-through";
}

export interface GuardStatus {
  paused: boolean;
  forms: GuardedForm[];
  /** Profiles that cover the tab, but lack the permission for these origins. */
  needsAccess: { profile: string; origins: string[] }[];
  /** Newest first. */
  activity: Activity[];
}

export interface GuardPageRequests {
  guardStatus(request: { tabId: number }): GuardStatus;
  setPaused(request: { tabId: number; paused: boolean }): void;
}

// biome-ignore lint/complexity/noBannedTypes: none yet
export type GuardContentRequests = {};
