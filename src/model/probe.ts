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
