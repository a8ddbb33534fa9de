import type { TabAudit } from "../../model/requests/audit.ts";
import type { TabProbe } from "../../model/requests/probe.ts";
import { send } from "../../platform/send.ts";

/** While the probe runs, the fields hold its made-up values, and an audit would report on those. */
export async function readTab(
  tabId: number,
  includeEmptyRequired: boolean,
): Promise<(TabAudit & { probe?: TabProbe }) | { unreadable: true } | { probing: true }> {
  const status = await send("probeStatus", { tabId }).catch(() => undefined);
  if (status?.progress) return { probing: true };
  return { ...(await send("auditTab", { tabId, includeEmptyRequired })), probe: status?.result };
}
