import type { Path } from "./path.ts";

export interface ProbeTrial {
  /** Made up by the probe, never typed by a person. */
  value: string;
  expected: "accepted" | "rejected";
  observed: "accepted" | "rejected" | "altered" | "unknown";
  /** What the page turned the value into. */
  became?: string;
}

export interface ProbedField {
  path: Path;
  name: string;
  trials: ProbeTrial[];
}

export interface ProbeGrid {
  fields: ProbedField[];
  /** True when it was stopped before every field had been tried. */
  stopped?: boolean;
  /** Names of the fields whose own value could not be put back. */
  lost?: string[];
  /** Why answers are unknown, and what was not tried. A sentence each. */
  gaps?: string[];
  /** What the probe has left in the page and could not undo. A sentence each. */
  traces?: string[];
}

/** A form that can be probed, for the person to choose from. */
export interface ProbeTarget {
  frameId: number;
  /** Within its frame. */
  path: Path;
  /** The names of its first fields. */
  name: string;
  /** The form in an open dialog ranks highest, then the one with the focus, then the largest. */
  rank: number;
}

export interface FillOptions {
  onlyFocused: boolean;
  /** No event takes back the answer to a group of radio buttons, so one is given only on request. */
  answersRadios: boolean;
}

export interface ProbeProgress {
  /** From 0 to 1. */
  share: number;
  /** The name of the field that is being tried. */
  field?: string;
}

export interface FillResult {
  filled: number;
  /** Names of the fields for which no value was found that they take. */
  unfilled: string[];
}

export interface RestoreResult {
  restored: number;
  /** Names of the fields that are gone, or did not take their value back. */
  lost: string[];
}
