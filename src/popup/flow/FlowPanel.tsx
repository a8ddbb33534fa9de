import type { VNode } from "preact";
import { useMemo, useState } from "preact/hooks";
import { shortened } from "../../model/text.ts";
import { figure, plural, t, translate } from "../../platform/i18n.ts";
import { mergeStates } from "../../reports/states.ts";
import { Badge } from "../../ui/Badge.tsx";
import { EmptyState } from "../../ui/EmptyState.tsx";
import { TextArea } from "../../ui/fields.tsx";
import { Notice } from "../../ui/Notice.tsx";
import { Tabs } from "../../ui/Tabs.tsx";
import { ExportButton } from "../report/ExportButton.tsx";
import { Header } from "../shell/Header.tsx";
import { hostOf, reportedTab } from "../shell/surface.ts";
import { Controls } from "./Controls.tsx";
import { FileBar } from "./FileBar.tsx";
import { FlowFindings } from "./FlowFindings.tsx";
import { Recorder, type RecorderStatus } from "./recorder.ts";
import { type Recording, reportOf } from "./recording.ts";
import { StateList } from "./StateList.tsx";
import { useRecording } from "./use-recording.ts";

const LONGEST_NOTICE = 300;

export function FlowPanel(): VNode {
  const store = useRecording();
  const { recording, isKept } = store;
  const { states, note = "" } = recording;
  const [recorder, setRecorder] = useState<Recorder>();
  const [status, setStatus] = useState<RecorderStatus>({});
  const [selected, select] = useState<"states" | "findings">("states");
  const report = useMemo(() => reportOf(recording, translate), [recording]);
  const merged = useMemo(() => mergeStates(report), [report]);
  const count = merged.pages.reduce((sum, { findings }) => sum + findings.length, 0);
  const url = states.at(-1)?.url;

  async function start(): Promise<void> {
    const tab = await reportedTab();
    if (!tab) throw new Error(t("flow_closed"));
    setRecorder(new Recorder(tab.id, store, setStatus));
  }

  function stop(): void {
    recorder?.stop();
    setRecorder(undefined);
    setStatus({});
  }

  function replace(next: Recording): void {
    stop();
    store.change(() => next);
  }

  const tabs = [
    {
      id: "states",
      label: (
        <>
          {t("flow_states")} <Badge>{figure(states.length)}</Badge>
        </>
      ),
    },
    {
      id: "findings",
      label: (
        <>
          {t("popup_findings")} <Badge>{figure(count)}</Badge>
        </>
      ),
    },
  ] as const;
  const showing = states.findLast(({ signature }) => status.showing !== undefined && signature === status.showing);
  return (
    <>
      <Header subject={[t(recorder ? "flow_recording" : "flow_title"), hostOf(url)].filter(Boolean).join(" · ")}>
        {states.length > 0 && <ExportButton report={() => report} />}
      </Header>
      <main tabIndex={-1}>
        <div class="panel stack" hidden={isKept === undefined}>
          <Controls
            recorder={recorder}
            status={status}
            url={url}
            hasStates={states.length > 0}
            onStart={start}
            onStop={stop}
          />
          {isKept === false && <Notice tone="warning" title={t("flow_notKept")} />}
          {report.stopped && (
            <Notice title={t("flow_retestTitle")}>
              <p class="small">{shortened(report.stopped, LONGEST_NOTICE)}</p>
            </Notice>
          )}
          <p role="status" class="visually-hidden">
            {recorder && plural("flow_recorded", states.length)}
          </p>
        </div>
        {states.length > 0 ? (
          <Tabs label={t("popup_views")} tabs={tabs} selected={selected} onSelect={select}>
            <div class="panel stack">
              {selected === "states" ? (
                <>
                  <StateList store={store} recorder={recorder} showing={status.showing} />
                  <TextArea
                    label={t("flow_note")}
                    rows={2}
                    value={note}
                    onChange={(words) => store.change((now) => ({ ...now, note: words || undefined }))}
                  />
                </>
              ) : (
                <FlowFindings
                  report={merged}
                  store={store}
                  live={recorder && { tabId: recorder.tabId, state: showing?.state }}
                />
              )}
            </div>
          </Tabs>
        ) : (
          <EmptyState icon="form" tone="neutral" title={t("flow_emptyTitle")}>
            {t(recorder ? "flow_waiting" : "flow_empty")}
          </EmptyState>
        )}
      </main>
      {isKept !== undefined && <FileBar recording={recording} report={report} onReplace={replace} />}
    </>
  );
}
