import type { TabAudit } from "../../model/requests/audit.ts";
import type { TabProbe } from "../../model/requests/probe.ts";
import { RequestFailed, send } from "../../platform/send.ts";

/** An audit changes nothing, so one that was cut off by the worker's stopping is simply run again. */
function audit(tabId: number, includeEmptyRequired: boolean): Promise<TabAudit | { unreadable: true }> {
  const request = { tabId, includeEmptyRequired };
  return send("auditTab", request).catch((error: unknown) => {
    if (error instanceof RequestFailed) throw error;
    return send("auditTab", request);
  });
}

/** While the probe runs, the fields hold its made-up values, and an audit would report on those. */
export async function readTab(
  tabId: number,
  includeEmptyRequired: boolean,
): Promise<(TabAudit & { probe?: TabProbe }) | { unreadable: true } | { probing: true }> {
  const status = await send("probeStatus", { tabId }).catch(() => undefined);
  if (status?.progress) return { probing: true };
  return { ...(await audit(tabId, includeEmptyRequired)), probe: status?.result };
}
