import type { VNode } from "preact";
import { isFirefox, requestAccess } from "../../platform/access.ts";
import { t } from "../../platform/i18n.ts";
import { Button } from "../../ui/Button.tsx";
import { useFeedback } from "./feedback.tsx";
import { isToolbarPopup, openOptions } from "./surface.ts";

/** Call it straight from a click. Firefox's prompt can hide behind the toolbar popup, so there a tab asks instead. */
export async function askForAccess(origins: string[]): Promise<boolean> {
  if (!isToolbarPopup || !isFirefox()) return requestAccess(origins);
  await openOptions(`access?origins=${encodeURIComponent(origins.join(","))}`);
  window.close();
  return false;
}

interface AccessButtonProps {
  origins: string[];
  /** Tells this button from others of its kind. */
  subject: string;
  onGranted: () => void;
}

export function AccessButton({ origins, subject, onGranted }: AccessButtonProps): VNode {
  const { attempt } = useFeedback();
  const ask = async (): Promise<void> => {
    if (await askForAccess(origins)) onGranted();
  };
  return (
    <Button small icon="lock" onClick={() => attempt(ask)}>
      {t("popup_grantAccess")}
      <span class="visually-hidden">: {subject}</span>
    </Button>
  );
}
