import type { ComponentChildren, VNode } from "preact";
import { t } from "../../platform/i18n.ts";
import { Button } from "../../ui/Button.tsx";
import { Dialog } from "../../ui/Dialog.tsx";

interface ConfirmProps {
  title: string;
  confirm: string;
  cancel?: string;
  onConfirm: () => void;
  onCancel: () => void;
  children: ComponentChildren;
}

/** Asks before something is lost for good. The safe answer has the focus. */
export function Confirm({ title, confirm, cancel, onConfirm, onCancel, children }: ConfirmProps): VNode {
  const actions = (
    <>
      <Button variant="danger" onClick={onConfirm}>
        {confirm}
      </Button>
      <Button variant="primary" autofocus onClick={onCancel}>
        {cancel ?? t("ui_cancel")}
      </Button>
    </>
  );
  return (
    <Dialog title={title} onClose={onCancel} actions={actions}>
      <p>{children}</p>
    </Dialog>
  );
}
