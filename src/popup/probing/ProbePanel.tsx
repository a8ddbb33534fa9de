import type { VNode } from "preact";
import { useEffect, useState } from "preact/hooks";
import { errorMessage } from "../../model/error.ts";
import type { ProbeTarget } from "../../model/probe.ts";
import type { TabProbe } from "../../model/requests/probe.ts";
import { t } from "../../platform/i18n.ts";
import { send } from "../../platform/send.ts";
import { Button } from "../../ui/Button.tsx";
import { Select } from "../../ui/fields.tsx";
import { Notice } from "../../ui/Notice.tsx";
import { AccessButton } from "../shell/AccessButton.tsx";
import { useRequest } from "../shell/use-request.ts";
import { Briefing } from "./Briefing.tsx";
import { Outcome } from "./Outcome.tsx";
import { SampleData } from "./SampleData.tsx";
import { TrialGrid } from "./TrialGrid.tsx";
import { useProbeStatus } from "./use-probe-status.ts";
import "./probing.css";

interface ProbePanelProps {
  tabId: number;
  /** The page is asked for its forms only once the panel shows. */
  isShowing: boolean;
  /** Called when sample data has changed the page. */
  onEdited?: () => void;
  /** Called with each new result, and on opening with the last one for the tab's document. */
  onResult(probe: TabProbe): void;
}

export function ProbePanel({ tabId, isShowing, onEdited, onResult }: ProbePanelProps): VNode {
  const [{ progress, result, canRestore }, refresh] = useProbeStatus(tabId);
  const [failure, setFailure] = useState<string>();
  const [chosen, choose] = useState("");
  const isIdle = isShowing && !progress;
  const targets = useRequest(async () => (isIdle ? send("probeTargets", { tabId }) : undefined), [isIdle]);
  const { forms = [], needsAccess } = targets.value ?? {};
  const idOf = ({ frameId, path }: ProbeTarget): string => JSON.stringify([frameId, path]);
  const chosenAmong = (all: ProbeTarget[]): ProbeTarget | undefined =>
    all.find((each) => idOf(each) === chosen) ?? all[0];
  const form = chosenAmong(forms);

  // Each status brings a fresh copy of the result, so it is compared by content.
  useEffect(() => result && onResult(result), [JSON.stringify(result)]);

  async function start(): Promise<void> {
    setFailure(undefined);
    const fail = (error: unknown): undefined => void setFailure(errorMessage(error));
    const known = targets.value ?? (await send("probeTargets", { tabId }).catch(fail));
    if (!known) return;
    const run = send("probeTab", { tabId, form: chosenAmong(known.forms) }).catch(fail);
    await refresh();
    await run;
    await refresh();
  }

  return (
    <div class="stack probe-panel">
      <section class="card stack" aria-labelledby="probe-title">
        <h2 id="probe-title">{t("probe_title")}</h2>
        {!progress && !result && !failure && <Briefing />}
        {failure && (
          <Notice tone="error" title={t("probe_failed")}>
            {failure}
          </Notice>
        )}
        <div role="status" class="stack probe-status">
          {progress ? <p>{t("probe_running")}</p> : result && !failure && <Outcome result={result} />}
        </div>
        {progress && (
          <div>
            <progress value={progress.share} aria-label={t("probe_progress")} />
            <p class="muted small probe-current">
              {progress.field ? t("probe_trying", { field: progress.field }) : t("probe_waiting")}
            </p>
          </div>
        )}
        {form && forms.length > 1 && (
          <Select
            label={t("picker_form")}
            value={idOf(form)}
            options={forms.map((each) => ({ value: idOf(each), label: each.name }))}
            onChange={choose}
          />
        )}
        {needsAccess && (
          <Notice
            tone="warning"
            actions={<AccessButton origins={[needsAccess]} subject={t("popup_probe")} onGranted={targets.again} />}
          >
            {t("probe_needsAccess")}
          </Notice>
        )}
        <div class="row" hidden={needsAccess !== undefined}>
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
      {!progress && <SampleData tabId={tabId} canRestore={canRestore} onChange={() => refresh().then(onEdited)} />}
    </div>
  );
}
