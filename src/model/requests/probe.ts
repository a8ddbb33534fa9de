import type { ProbeGrid } from "../probe.ts";
import type { CheckInfo, Finding } from "../report.ts";

export interface TabProbe {
  findings: Finding[];
  checks: Record<string, CheckInfo>;
  grid: ProbeGrid;
}

export interface ProbePageRequests {
  probeTab(request: { tabId: number }): TabProbe;
}

// biome-ignore lint/complexity/noBannedTypes: none yet
export type ProbeContentRequests = {};
