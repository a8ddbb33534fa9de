import type { TabAudit } from "../../model/requests/audit.ts";
import { send } from "../../platform/send.ts";

/** While the probe runs, the fields hold its made-up values, and an audit would report on those. */
export async function readTab(
  tabId: number,
  includeEmptyRequired: boolean,
): Promise<TabAudit | { unreadable: true } | { probing: true }> {
  const probe = await send("probeStatus", { tabId }).catch(() => undefined);
  return probe?.progress ? { probing: true } : send("auditTab", { tabId, includeEmptyRequired });
}
