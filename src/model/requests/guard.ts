import type { Path } from "../path.ts";
import type { Profile } from "../profile.ts";

export interface GuardedForm {
  profile: string;
  /** The form's place in the profile's `forms`. */
  index: number;
  /** The form's name in the profile, else its selector. */
  name?: string;
  state: "blocks" | "warns" | "not-matched";
  path?: Path;
  fieldsFound: number;
  fieldsListed: number;
  /** Keys of the listed fields that were not found. */
  missing?: string[];
  /** Why the form is not guarded as its profile asks. */
  problem?: string;
}

/** Never holds a value. */
export interface Activity {
  at: number;
  field: string;
  /** Empty when a save was let through because of an error in Formproof. */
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

/** A profile of the organisation's may have the name of one of the user's. */
export interface GuardProfile extends Profile {
  managed: boolean;
}

/** The scripts that are injected once a person starts to use the page. */
export type GuardPart = "enforcer" | "phones";

export interface GuardConfig {
  /** Those of the frame's host that are not off. Ports and paths are matched in the frame, as its address changes. */
  profiles: GuardProfile[];
  parts: GuardPart[];
  paused: boolean;
  sounds: boolean;
  speech: boolean;
  /** What the frame's last document had to say as it was left. */
  notice?: string | undefined;
}

export interface GuardReport {
  /** How many of the frame's fields show a message. */
  invalid?: number;
  activity?: Omit<Activity, "at">[];
  /** Shown again if a new document follows at once. */
  notice?: string;
}

/** Null when the server gave no usable answer. */
export type RemoteVerdict = { valid: boolean; message?: string | undefined } | null;

/** The address that a frame is matched by. It counts only if the browser confirms its origin. */
export interface FromFrame {
  address: string;
}

export interface ProfileRequest extends FromFrame {
  profile: Pick<GuardProfile, "name" | "managed">;
}

export interface GuardContentRequests {
  guardConfig(request: FromFrame & { starting: boolean }): GuardConfig;
  loadGuardParts(request: { parts: GuardPart[] }): void;
  reportGuard(report: GuardReport): void;
  askRemote(request: ProfileRequest & { remote: string; value: string }): RemoteVerdict;
  /** Adds to the `ignore` of the profile's form with this index. For a managed profile, only in this tab. */
  ignoreControl(request: ProfileRequest & { form: number; selector: string }): void;
}

/** What the background calls in a guarded frame. */
export interface GateCalls {
  /** Fetches profiles, settings and the tab's pause again, and resolves once they are in force. */
  refresh(): Promise<void>;
  /** Whether it has profiles to enforce, be it paused or not. */
  isGuarding(): boolean;
}

export interface InspectorCalls {
  /** Hands over the profiles of the frame's host. As text, since Chrome would sort an object's keys. */
  load(json: string): void;
  status(): GuardedForm[];
}

/** Sent to a tab whose frames can no longer be reached by script, to make them ask for their config again. */
export const REFRESH_GUARD = "refreshGuard";

export const REMOTE_TIMEOUT_MS = 5000;
