import { useCallback, useEffect, useState } from "preact/hooks";
import type { ProbeStatus } from "../../model/requests/probe.ts";
import { send } from "../../platform/send.ts";

const POLL_MS = 300;

/** Follows the probe in a tab, also one that began before this page was opened. */
export function useProbeStatus(tabId: number): [ProbeStatus, () => Promise<void>] {
  const [status, setStatus] = useState<ProbeStatus>({ canRestore: false });
  const refresh = useCallback(async () => {
    setStatus(await send("probeStatus", { tabId }).catch(() => ({ canRestore: false })));
  }, [tabId]);

  useEffect(() => void refresh(), [refresh]);
  useEffect(() => {
    const timer = status.progress && setTimeout(refresh, POLL_MS);
    return () => clearTimeout(timer);
  }, [status, refresh]);

  return [status, refresh];
}
