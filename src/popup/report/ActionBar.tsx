import type { VNode } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";
import type { TabAudit } from "../../model/requests/audit.ts";
import { t } from "../../platform/i18n.ts";
import { Button } from "../../ui/Button.tsx";
import { PickButton } from "../protect/PickButton.tsx";
import { ExportDialog } from "./ExportDialog.tsx";

interface ActionBarProps {
  tabId: number;
  audit: TabAudit;
  /** Set on the way back from the screen that its first button opens. */
  takeFocus: boolean;
  onProtect: () => void;
}

export function ActionBar({ tabId, audit, takeFocus, onProtect }: ActionBarProps): VNode | null {
  const [exporting, setExporting] = useState(false);
  const bar = useRef<HTMLElement>(null);
  useEffect(() => {
    if (takeFocus) bar.current?.querySelector("button")?.focus();
  }, [takeFocus]);

  const { url, forms, findings } = audit.page;
  const hasFields = forms.some(({ fields }) => fields.length > 0);
  if (!hasFields && findings.length === 0) return null;
  return (
    <footer ref={bar} class="action-bar row">
      {hasFields && /^https?:/.test(url) && (
        <>
          <Button variant="primary" icon="shield" onClick={onProtect}>
            {t("popup_protect")}
          </Button>
          <PickButton tabId={tabId} label={t("popup_pick")} />
        </>
      )}
      <Button variant="ghost" icon="download" class="at-end" aria-haspopup="dialog" onClick={() => setExporting(true)}>
        {t("popup_export")}
      </Button>
      {exporting && <ExportDialog audit={audit} onClose={() => setExporting(false)} />}
    </footer>
  );
}
