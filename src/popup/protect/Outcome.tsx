import type { VNode } from "preact";
import { useEffect, useRef } from "preact/hooks";
import type { StoredProfile } from "../../model/store.ts";
import { missingOrigins } from "../../platform/access.ts";
import { t } from "../../platform/i18n.ts";
import { Button } from "../../ui/Button.tsx";
import { EmptyState } from "../../ui/EmptyState.tsx";
import { AccessButton } from "../shell/AccessButton.tsx";
import { useFeedback } from "../shell/feedback.tsx";
import { openOptions } from "../shell/surface.ts";
import { useRequest } from "../shell/use-request.ts";
import { PickButton } from "./PickButton.tsx";

interface OutcomeProps {
  tabId: number;
  saved: StoredProfile;
  hasSave: boolean;
  onDone: () => void;
}

/** Says that the profile is on only if it is: the user may have refused the browser's prompt. */
export function Outcome({ tabId, saved, hasSave, onDone }: OutcomeProps): VNode {
  const { attempt } = useFeedback();
  const { name, mode } = saved.profile;
  const { value: missing, again } = useRequest(() => missingOrigins(saved.profile), []);
  const main = useRef<HTMLElement>(null);
  useEffect(() => main.current?.focus(), []);
  const text = !hasSave ? "picker_noSave" : mode === "warn" ? "picker_onWarns" : "picker_onBlocks";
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
              tone={hasSave ? "success" : "warning"}
              title={t(hasSave ? "picker_onTitle" : "picker_noSaveTitle")}
              actions={edit}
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
        <Button variant="primary" onClick={onDone}>
          {t("picker_done")}
        </Button>
        <PickButton tabId={tabId} label={t("picker_pickAnother")} />
      </footer>
    </>
  );
}
