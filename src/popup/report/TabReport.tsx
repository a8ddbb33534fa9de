import type { VNode } from "preact";
import { useEffect, useMemo, useState } from "preact/hooks";
import { badgeCountOf, hasFields } from "../../model/report.ts";
import type { TabProbe } from "../../model/requests/probe.ts";
import { plural, t } from "../../platform/i18n.ts";
import { send } from "../../platform/send.ts";
import { IconButton } from "../../ui/Button.tsx";
import { useIgnores } from "../findings/use-ignores.ts";
import { GuardPanel } from "../guarding/GuardPanel.tsx";
import { TeamPanel } from "../guarding/TeamPanel.tsx";
import { Harm } from "../probing/Outcome.tsx";
import { ProbePanel } from "../probing/ProbePanel.tsx";
import { ProtectScreen } from "../protect/ProtectScreen.tsx";
import { useFeedback } from "../shell/feedback.tsx";
import { Header } from "../shell/Header.tsx";
import {
  hostOf,
  isToolbarPopup,
  openOptions,
  openReportTab,
  openSidePanel,
  type ReportedTab,
} from "../shell/surface.ts";
import { Unreadable } from "../shell/Unreadable.tsx";
import { useRequest } from "../shell/use-request.ts";
import { Waiting } from "../shell/Waiting.tsx";
import { ActionBar } from "./ActionBar.tsx";
import { ExportButton, reportOf } from "./ExportButton.tsx";
import { mergeProbe, withIgnores } from "./merge.ts";
import { ReportTabs } from "./ReportTabs.tsx";
import { readTab } from "./read-tab.ts";

export function TabReport({ tab }: { tab: ReportedTab }): VNode {
  const { attempt, say } = useFeedback();
  const [includeEmptyRequired, setIncludeEmptyRequired] = useState(false);
  const [probed, setProbed] = useState<{ after: unknown; probe: TabProbe }>();
  const [screen, setScreen] = useState<"first" | "protect" | "returned">("first");
  const request = useRequest(() => readTab(tab.id, includeEmptyRequired), [includeEmptyRequired]);
  const isProbing = request.value !== undefined && "probing" in request.value;
  const audited = request.value && "page" in request.value ? request.value : undefined;
  const url = audited?.page.url ?? tab.url;
  const host = hostOf(url);
  const ignores = useIgnores(host);
  // A report in a tab outlives the page that was probed, so each audit brings the result that still holds.
  const probe = probed && probed.after === audited ? probed.probe : audited?.probe;
  const audit = useMemo(() => {
    const merged = audited && mergeProbe(audited, probe);
    return merged && ignores.list ? withIgnores(merged, ignores.list) : merged;
  }, [audited, probe, ignores.list]);
  const canProtect = /^https?:/.test(url ?? "") && audit && hasFields(audit.page);
  const subject = [host, audit?.page.title].filter(Boolean).join(" · ");

  useEffect(() => {
    document.title = [t("extensionName"), subject].filter(Boolean).join(": ");
  }, [subject]);

  const count = audit && badgeCountOf(audit.page);
  useEffect(() => {
    if (count !== undefined) void send("showFindingCount", { tabId: tab.id, count }).catch(() => undefined);
  }, [count]);

  const [reruns, setReruns] = useState(0);
  useEffect(() => {
    if (reruns > 0 && audit) say({ text: plural("popup_checkedAgain", audit.page.findings.length) });
  }, [reruns]);

  async function runAgain(): Promise<void> {
    await request.again();
    setReruns((count) => count + 1);
  }

  function leaveProtect(): void {
    setScreen("returned");
    void request.again();
  }

  if (screen === "protect") return <ProtectScreen tabId={tab.id} subject={subject} onLeave={leaveProtect} />;
  return (
    <>
      <Header subject={subject}>
        <IconButton icon="refresh" label={t("popup_runAgain")} busy={request.busy} onClick={runAgain} />
        {isToolbarPopup && audit && (
          <IconButton icon="play" label={t("flow_open")} onClick={() => attempt(() => openSidePanel(tab))} />
        )}
        {audit && <ExportButton report={() => reportOf(audit.page)} />}
        {isToolbarPopup && audit && (
          <IconButton
            icon="external"
            label={t("popup_openInTab")}
            onClick={() => attempt(() => openReportTab(tab.id))}
          />
        )}
        <IconButton icon="settings" label={t("popup_options")} onClick={() => attempt(() => openOptions(""))} />
      </Header>
      <main tabIndex={-1}>
        {probe && <Harm grid={probe.grid} />}
        <GuardPanel tabId={tab.id} audited={audited} />
        <TeamPanel tabId={tab.id} />
        {audit ? (
          <ReportTabs
            tabId={tab.id}
            audit={audit}
            emptyRequired={{ included: includeEmptyRequired, include: setIncludeEmptyRequired }}
            onIgnore={ignores.set}
            onProbe={(result) => setProbed({ after: audited, probe: result })}
            onAccess={runAgain}
            onEdited={request.again}
          />
        ) : isProbing ? (
          <div class="panel">
            <ProbePanel isShowing tabId={tab.id} onResult={request.again} />
          </div>
        ) : request.value ? (
          <Unreadable url={url} />
        ) : (
          <Waiting request={request} />
        )}
      </main>
      {canProtect && (
        <ActionBar tabId={tab.id} takeFocus={screen === "returned"} onProtect={() => setScreen("protect")} />
      )}
    </>
  );
}
