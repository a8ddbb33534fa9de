import type { VNode } from "preact";
import { useEffect, useRef } from "preact/hooks";
import { t } from "../../platform/i18n.ts";
import { send } from "../../platform/send.ts";
import { Button } from "../../ui/Button.tsx";
import { PickButton } from "../protect/PickButton.tsx";
import { useRequest } from "../shell/use-request.ts";

interface ActionBarProps {
  tabId: number;
  /** Set on the way back from the screen that its first button opens. */
  takeFocus: boolean;
  onProtect: () => void;
}

export function ActionBar({ tabId, takeFocus, onProtect }: ActionBarProps): VNode {
  const { value: hasKeptPlan } = useRequest(() => send("hasKeptPlan", { tabId }), []);
  const bar = useRef<HTMLElement>(null);
  useEffect(() => {
    if (takeFocus) bar.current?.querySelector("button")?.focus();
  }, [takeFocus]);

  return (
    <footer ref={bar} class="action-bar row">
      <Button variant="primary" icon="shield" onClick={onProtect}>
        {t("popup_protect")}
      </Button>
      <PickButton tabId={tabId} label={t("popup_pick")} />
      {hasKeptPlan && <p class="at-end muted small">{t("picker_kept")}</p>}
    </footer>
  );
}
