import type { GateCalls, GuardConfig, GuardProfile } from "../../model/requests/guard.ts";

export const GUARD_API = "guard";

/** Present in the frames of sites that have a profile. */
export interface GuardApi extends GateCalls {
  /** Makes the guard ignore the frame, and takes its messages down, until the returned function is called. */
  suspend(): () => void;
}

/** The steps of a save, in order: a button goes down, it is activated, the form's event fires, `submit()` is called. */
export const STAGES = ["press", "activate", "submit", "send"] as const;
export type Stage = (typeof STAGES)[number];

/** Something that may be a save. */
export interface Attempt {
  stage: Stage;
  /** The control that was used and its ancestors. Empty when a script submits the form. */
  path: Element[];
  /** The same for what the person used last, if a script may be acting on that. */
  cause: Element[];
  /** The form that it submits. */
  form?: HTMLFormElement | undefined;
  /** Set for Enter in a single-line field. */
  entered?: boolean;
  event: Event;
  /** Set once it has been replayed, or has had to be sent unchecked. */
  spent?: boolean;
  /** Does it again after it was stopped, and is not judged for it. */
  replay(): void;
}

/** After `stop` and `hold`, replaying is up to the one who judged. */
export type Verdict = "unrelated" | "pass" | "stop" | "hold";

export interface FieldEvent {
  /** `typed` is an edit by a person, `edited` any other, and `used` a click or a key. */
  kind: "typed" | "edited" | "left" | "used" | "reset";
  target: Element;
  /** Where the focus went. */
  next?: Element | undefined;
  /** The password fields as they were before a click or a key, which may be the one that reveals them. */
  passwords: Element[];
}

/** What the small script that is always there does for the enforcer. */
export interface Gate {
  /** The profiles in force at the frame's present address, most specific first. None while paused. */
  profiles(): GuardProfile[];
  settings(): Pick<GuardConfig, "sounds" | "speech">;
  isComposing(): boolean;
  /** Runs the judging of a save. An error in it gives undefined, and the person is told that the save went unchecked. */
  safely<Result>(step: () => Result): Result | undefined;
}

export interface Enforcer {
  judge(attempt: Attempt): Verdict;
  observe(event: FieldEvent): void;
  /** Catches up with `Gate.profiles()`. */
  update(): void;
}

export interface EnforcerApi {
  start(gate: Gate): Enforcer;
}
