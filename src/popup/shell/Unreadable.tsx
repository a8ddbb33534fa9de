import type { VNode } from "preact";
import { t } from "../../platform/i18n.ts";
import { EmptyState } from "../../ui/EmptyState.tsx";
import { isToolbarPopup } from "./surface.ts";

function reasonFor(url: string | undefined): string {
  if (url?.startsWith("file:")) return t("popup_unreadableFile");
  // The toolbar's grant ends when the tab leaves the site, and the browser then hides its address too.
  return url === undefined && !isToolbarPopup ? t("popup_unreadableLapsed") : t("popup_unreadableBrowser");
}

export function Unreadable({ url }: { url?: string }): VNode {
  return (
    <EmptyState icon="lock" tone="neutral" title={t("popup_unreadableTitle")}>
      {reasonFor(url)}
    </EmptyState>
  );
}
