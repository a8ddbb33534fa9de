import type { Feature } from "../feature.ts";
import { auditTab } from "./audit-tab.ts";
import { scanAutomatically } from "./auto-scan.ts";
import { announceFrame } from "./roll-call.ts";

export const auditing: Feature = {
  page: { auditTab: ({ tabId, includeEmptyRequired }) => auditTab(tabId, includeEmptyRequired) },
  content: { announceFrame },
  listen: scanAutomatically,
};
