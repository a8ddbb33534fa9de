import type { VNode } from "preact";
import { useEffect } from "preact/hooks";
import { browser } from "../platform/browser.ts";
import { t } from "../platform/i18n.ts";
import { EmptyState } from "../ui/EmptyState.tsx";
import { PickWindow } from "./protect/PickWindow.tsx";
import { ProtectScreen } from "./protect/ProtectScreen.tsx";
import { TabReport } from "./report/TabReport.tsx";
import { Header } from "./shell/Header.tsx";
import { hostOf, pickedFrameId, reportedTab, shownSave } from "./shell/surface.ts";
import { useRequest } from "./shell/use-request.ts";
import { Waiting } from "./shell/Waiting.tsx";

export function App(): VNode {
  const request = useRequest(reportedTab, []);
  const tab = request.value;
  useEffect(() => {
    const onClosed = (closedId: number): void => {
      if (closedId === tab?.id) void request.again();
    };
    browser.tabs.onRemoved.addListener(onClosed);
    return () => browser.tabs.onRemoved.removeListener(onClosed);
  }, [tab]);

  if (tab && shownSave)
    return <ProtectScreen tabId={tab.id} subject={hostOf(tab.url)} onLeave={() => window.close()} />;
  if (tab)
    return pickedFrameId === undefined ? <TabReport tab={tab} /> : <PickWindow tab={tab} frameId={pickedFrameId} />;
  return (
    <>
      <Header />
      <main>
        {tab === null ? (
          <EmptyState icon="info" tone="neutral" title={t("popup_closedTitle")}>
            {t("popup_closedText")}
          </EmptyState>
        ) : (
          <Waiting request={request} />
        )}
      </main>
    </>
  );
}
