import type { VNode } from "preact";
import { useEffect, useRef } from "preact/hooks";
import { missingOrigins } from "../../platform/access.ts";
import { t } from "../../platform/i18n.ts";
import { send } from "../../platform/send.ts";
import { Button } from "../../ui/Button.tsx";
import { EmptyState } from "../../ui/EmptyState.tsx";
import { AccessButton } from "../shell/AccessButton.tsx";
import { useFeedback } from "../shell/feedback.tsx";
import { openOptions } from "../shell/surface.ts";
import { useRequest } from "../shell/use-request.ts";
import { PickButton } from "./PickButton.tsx";
import { TestButton } from "./TestButton.tsx";
import type { TurnedOn } from "./turn-on.ts";

const OUTCOMES = {
  proven: { title: "picker_onTitle", text: "picker_onBlocks", tone: "success" },
  untested: { title: "picker_untestedTitle", text: "picker_untested", tone: "brand" },
  noSave: { title: "picker_noSaveTitle", text: "picker_noSaveYet", tone: "warning" },
  warns: { title: "picker_warnsTitle", text: "picker_onWarns", tone: "brand" },
} as const;

interface OutcomeProps extends TurnedOn {
  tabId: number;
  hasSave: boolean;
  onDone: () => void;
}

/** Says that the profile is on only if it has its access, and that the form is protected only once a save was stopped. */
export function Outcome({ tabId, saved, form, hasSave, onDone }: OutcomeProps): VNode {
  const { attempt } = useFeedback();
  const { name, mode } = saved.profile;
  const { value: missing, again } = useRequest(() => missingOrigins(saved.profile), []);
  const main = useRef<HTMLElement>(null);
  useEffect(() => main.current?.focus(), []);
  const { value: status, again: readStatus } = useRequest(() => send("guardStatus", { tabId }), [missing]);
  useEffect(() => {
    addEventListener("focus", readStatus);
    return () => removeEventListener("focus", readStatus);
  }, [readStatus]);
  const isProven = status?.forms.some(
    ({ profile, managed, index, state, untested }) =>
      profile === name && !managed && index === form.form && state === "blocks" && !untested,
  );
  const outcome = mode === "warn" ? "warns" : isProven ? "proven" : hasSave ? "untested" : "noSave";
  const { title, text, tone } = OUTCOMES[outcome];
  const canTest = missing?.length === 0 && mode !== "warn" && !isProven;
  const edit = (
    <Button variant="ghost" icon="edit" onClick={() => attempt(() => openOptions(`profile/${saved.id}`))}>
      {t("picker_edit")}
    </Button>
  );

  return (
    <>
      <main ref={main} tabIndex={-1}>
        <div role="status">
          {missing?.length === 0 && (
            <EmptyState
              icon="shield"
              tone={tone}
              title={t(title)}
              actions={
                <>
                  {canTest && <TestButton tabId={tabId} form={form} variant="primary" />}
                  {edit}
                </>
              }
            >
              {t(text)}
            </EmptyState>
          )}
          {missing && missing.length > 0 && (
            <EmptyState
              icon="lock"
              tone="warning"
              title={t("picker_noAccessTitle")}
              actions={<AccessButton origins={missing} subject={name} onGranted={again} />}
            >
              {t("picker_noAccessText", { name })}
            </EmptyState>
          )}
        </div>
      </main>
      <footer class="action-bar row">
        <Button variant={canTest ? "secondary" : "primary"} onClick={onDone}>
          {t("picker_done")}
        </Button>
        <PickButton tabId={tabId} label={t("picker_pickAnother")} />
      </footer>
    </>
  );
}
