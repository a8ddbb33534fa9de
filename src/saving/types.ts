/** The steps of a save, in order: a button goes down, it is activated, the form's event fires, `submit()` is called. */
export const STAGES = ["press", "activate", "submit", "send"] as const;
export type Stage = (typeof STAGES)[number];

/** A form is known here only by its identity. */
export type Forms = readonly object[];

/** One step of something that may be a save. */
export interface Step {
  stage: Stage;
  /** `person` is a click or key that none of the page's handlers has seen yet. */
  by: "person" | "script";
  /** Whether a person has just done something, which a script may be acting on. */
  prompted: boolean;
  /** The form that it submits, else the control that was used. */
  target: object;
}

export interface Check {
  /** `pending` waits for a server, and no other field is in the way. */
  result: "good" | "bad" | "pending";
  /** Tells one set of values from another. */
  record(): string;
}

/** What the profiles make of a step. */
export type Review<C extends Check> =
  /** `loading`: the rules are not there yet. `broken`: they could not be run. `gone`: its form was closed meanwhile. */
  | { is: "loading" | "broken" | "unrelated" | "gone" }
  /** Cancel, Save draft or the like. */
  | { is: "exempt"; forms: Forms }
  /** With `confirms` it is the Yes of a question. `check` is called only if the step does not follow one that has passed. */
  | { is: "save"; forms: Forms; confirms?: boolean; check(): C };

/**
 * Between the steps of a save a page may hash a password, strip a mask or clear the form. So once a step has passed,
 * those that follow from it are not judged again.
 */
export interface Permit {
  forms: Forms;
  reached: Stage;
  /** How often the page may still go back a step, as when it cancels a save, fetches a token and starts over. */
  restarts: number;
  until: number;
}

export interface Held<S> {
  step: S;
  forms: Forms;
  /** How often it has waited for a server. */
  rounds: number;
  /** Forms that another step has saved while this one waited. */
  served: Forms;
}

export interface State<S, C> {
  held: Held<S>[];
  /** What "Save anyway" would send. */
  blocked?: { step: S; check: C } | undefined;
  /** A script's step that was stopped. The page takes it to be under way, and may refuse to save again. */
  stranded?: { step: S; forms: Forms } | undefined;
  permit?: Permit | undefined;
  /** The forms of a press that has passed. Its click is judged too, unless the page has saved by then. */
  pressed?: Forms | undefined;
  /** The values of a "Save anyway" that the page was not seen to act on. Once `waived`, they pass one time. */
  ignored?: { record: string; waived: boolean } | undefined;
}

export type Input<S, C extends Check> =
  /** `resume` comes when what a held step waited for is there. */
  | { type: "step" | "resume"; step: S; review: Review<C> }
  /** The person saves again, and the page does nothing. */
  | { type: "retry"; review: Review<C> }
  /** The page has changed a form whose `submit()` is held, so that it can no longer be checked. */
  | { type: "lost"; step: S }
  /** "Save anyway", or without `asSave` "is not a save". */
  | { type: "override"; forms: Forms; asSave: boolean; canReplay: boolean }
  | { type: "typed"; forms: Forms }
  /** `acted`: the person did something new. `sent`: the browser sent a form. `wrote`: the page made a write request. */
  | { type: "acted" | "sent" | "wrote" | "dismissed" | "unloaded" };

export type Effect<S, C> =
  /** `replay` does a stopped step again. `load` asks for a `resume` once the rules are there. */
  | { do: "replay" | "load"; step: S }
  /** `wait` asks for a `resume` once the server has answered. The others are for telling the person. */
  | { do: "wait" | "blocked" | "passed" | "overridden" | "excused"; step: S; check: C }
  | { do: "dropped"; step: S; why: "changed" | "cancelled" | "unloaded" }
  | { do: "unchecked"; why: "error" | "lost" }
  /** The person's next save of these values will pass. */
  | { do: "waived" };

export interface Transition<S, C> {
  state: State<S, C>;
  /** For a `step`: whether its event must be kept from the page. */
  stop: boolean;
  effects: Effect<S, C>[];
}
