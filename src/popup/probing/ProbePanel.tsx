import type { VNode } from "preact";
import { useEffect, useState } from "preact/hooks";
import { errorMessage } from "../../model/error.ts";
import type { TabProbe } from "../../model/requests/probe.ts";
import { t } from "../../platform/i18n.ts";
import { send } from "../../platform/send.ts";
import { Button } from "../../ui/Button.tsx";
import { Notice } from "../../ui/Notice.tsx";
import { Briefing } from "./Briefing.tsx";
import { Outcome } from "./Outcome.tsx";
import { SampleData } from "./SampleData.tsx";
import { TrialGrid } from "./TrialGrid.tsx";
import { useProbeStatus } from "./use-probe-status.ts";
import "./probing.css";

interface ProbePanelProps {
  tabId: number;
  /** Called with each new result, and on opening with the last one for the tab's document. */
  onResult(probe: TabProbe): void;
}

export function ProbePanel({ tabId, onResult }: ProbePanelProps): VNode {
  const [{ progress, result, canRestore }, refresh] = useProbeStatus(tabId);
  const [failure, setFailure] = useState<string>();

  // Each status brings a fresh copy of the result, so it is compared by content.
  useEffect(() => result && onResult(result), [JSON.stringify(result)]);

  async function start(): Promise<void> {
    setFailure(undefined);
    const run = send("probeTab", { tabId }).catch((error) => setFailure(errorMessage(error)));
    await refresh();
    await run;
    await refresh();
  }

  return (
    <div class="stack probe-panel">
      <section class="card stack" aria-labelledby="probe-title">
        <h2 id="probe-title">{t("probe_title")}</h2>
        {!progress && !result && <Briefing />}
        {failure && (
          <Notice tone="error" title={t("probe_failed")}>
            {failure}
          </Notice>
        )}
        <div role="status" class="stack probe-status">
          {progress ? <p>{t("probe_running")}</p> : result && <Outcome result={result} />}
        </div>
        {progress && (
          <div>
            <progress value={progress.share} aria-label={t("probe_progress")} />
            <p class="muted small probe-current">
              {progress.field ? t("probe_trying", { field: progress.field }) : t("probe_waiting")}
            </p>
          </div>
        )}
        <div class="row">
          {/* One button for both, so that it keeps the focus. */}
          <Button
            variant={progress || result ? "secondary" : "primary"}
            icon={progress ? "stop" : "play"}
            onClick={progress ? () => send("stopProbe", { tabId }) : start}
          >
            {t(progress ? "probe_stop" : result ? "probe_again" : "probe_start")}
          </Button>
        </div>
        {!progress && result && <TrialGrid tabId={tabId} fields={result.grid.fields} />}
      </section>
      {!progress && <SampleData tabId={tabId} canRestore={canRestore} onChange={refresh} />}
    </div>
  );
}
