import type { Path } from "./path.ts";
import type { FillOptions, FillResult, ProbedField, ProbeProgress, ProbeTarget, RestoreResult } from "./probe.ts";
import type { Finding } from "./report.ts";

export const PROBE_API = "probe";

export interface FrameResult {
  findings: Finding[];
  fields: ProbedField[];
  stopped: boolean;
  lost: string[];
  gaps: string[];
  traces: string[];
  /** Why the probe broke off. */
  error?: string;
}

export interface FramePulse {
  /** The frame has been told to stop, by the person or for want of pulses. */
  isStopped: boolean;
  progress?: ProbeProgress;
  /** Present once the frame's fields have been tried and their own values are back. */
  result?: FrameResult;
}

/** What the probe's script offers the background. */
export interface ProbeApi {
  targets(): Omit<ProbeTarget, "frameId">[];
  /**
   * Seals the frame, and answers how many fields it has to try: those of one form, of `none`, or of `all` that plainly
   * save something. It opens again by itself if the pulses cease.
   */
  seal(wanted: Path | "all" | "none"): number;
  /** Begins to try the fields, and answers at once. */
  start(): void;
  /** Null in a frame that is not sealed. */
  pulse(): FramePulse | null;
  stop(): void;
  /** Stops, puts values and focus back, and waits for late saves. The frame stays sealed. */
  finish(): Promise<void>;
  unseal(): void;
  /** Keeps the tab's result, as JSON, for as long as the document stays at its address. */
  keep(result: string): void;
  status(): { result?: string; canRestore: boolean };
  /** Whether the focus is in one of this frame's forms. */
  hasFocusedForm(): boolean;
  fill(options: FillOptions): Promise<FillResult>;
  restore(): Promise<RestoreResult>;
}
