import type { Severity } from "../../model/report.ts";
import type { Tone } from "../../ui/tone.ts";

export const SEVERITY_TONES: Record<Severity, Tone> = { error: "error", warning: "warning", notice: "info" };
