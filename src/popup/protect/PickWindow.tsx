import type { VNode } from "preact";
import { patternFor } from "../../platform/access.ts";
import { t } from "../../platform/i18n.ts";
import { send } from "../../platform/send.ts";
import { EmptyState } from "../../ui/EmptyState.tsx";
import { AccessButton } from "../shell/AccessButton.tsx";
import { Header } from "../shell/Header.tsx";
import { hostOf, type ReportedTab } from "../shell/surface.ts";
import { Waiting } from "../shell/Waiting.tsx";
import { PickButton } from "./PickButton.tsx";
import { useDraft } from "./use-draft.ts";

/** The window that opens after a pick or a click in a field's context menu. */
export function PickWindow({ tab, frameId }: { tab: ReportedTab; frameId: number }): VNode {
  const request = useDraft(() => send("draftPicked", { tabId: tab.id, frameId }));
  const { answer, Review } = request.value ?? {};

  function standIn(): VNode {
    if (answer === undefined) return <Waiting request={request} />;
    if (answer && "needsAccess" in answer) {
      const origin = answer.needsAccess;
      const grant = <AccessButton origins={[patternFor(new URL(origin))]} subject={origin} onGranted={request.again} />;
      return (
        <EmptyState icon="lock" tone="warning" title={t("picker_frameTitle")} actions={grant}>
          {t("picker_frameText", { host: hostOf(origin) })}
        </EmptyState>
      );
    }
    const again = <PickButton tabId={tab.id} label={t("picker_pickAgain")} />;
    return (
      <EmptyState icon="target" tone="neutral" title={t("picker_lostTitle")} actions={again}>
        {t("picker_lostText")}
      </EmptyState>
    );
  }

  return (
    <>
      <Header subject={hostOf(tab.url)} />
      {Review && answer && "form" in answer ? (
        <Review tabId={tab.id} draft={answer} onLeave={() => window.close()} />
      ) : (
        <main>{standIn()}</main>
      )}
    </>
  );
}
