import type { Feature } from "../feature.ts";
import { auditTab } from "./audit-tab.ts";
import { scanAutomatically, scanForBadge, showFindingCount } from "./auto-scan.ts";
import { announceFrame } from "./roll-call.ts";

export const auditing: Feature = {
  page: {
    auditTab: ({ tabId, includeEmptyRequired }) => auditTab(tabId, includeEmptyRequired),
    showFindingCount: ({ tabId, count }) => showFindingCount(tabId, count),
  },
  content: { announceFrame, fieldsChanged: (_, { tabId, url }) => scanForBadge(tabId, url) },
  listen: scanAutomatically,
};
