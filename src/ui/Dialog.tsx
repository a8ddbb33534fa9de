import type { ComponentChildren, VNode } from "preact";
import { useId, useLayoutEffect, useRef } from "preact/hooks";
import { t } from "../platform/i18n.ts";
import { IconButton } from "./Button.tsx";

interface DialogProps {
  title: string;
  /** Escape or the close button. The dialog is open for as long as it is rendered. */
  onClose: () => void;
  actions?: ComponentChildren;
  /** For tables. */
  wide?: boolean;
  children: ComponentChildren;
}

/** Modal. It focuses its `autofocus` control, and gives the focus back when it goes. */
export function Dialog({ title, onClose, actions, wide, children }: DialogProps): VNode {
  const dialog = useRef<HTMLDialogElement>(null);
  const body = useRef<HTMLDivElement>(null);
  const titleId = useId();

  useLayoutEffect(() => {
    const element = dialog.current;
    element?.showModal();
    // A dialog that is for reading starts at its title, and its text is a stop where the keyboard can scroll it.
    if (body.current && !element?.querySelector("[autofocus]")) {
      body.current.tabIndex = 0;
      element?.querySelector("h2")?.focus();
    }
    return () => element?.close();
  }, []);

  // Closing a file chooser inside it sends `cancel` too.
  const cancel = ({ target }: Event): unknown => target === dialog.current && onClose();

  // An Escape that is left to the browser closes the toolbar popup too.
  function closeOnEscape(event: KeyboardEvent): void {
    if (event.key !== "Escape" || event.defaultPrevented || event.isComposing) return;
    event.preventDefault();
    onClose();
  }

  return (
    <dialog
      onKeyDown={closeOnEscape}
      ref={dialog}
      class="dialog"
      data-wide={wide || undefined}
      aria-labelledby={titleId}
      onCancel={cancel}
    >
      <div class="dialog-head row">
        <h2 id={titleId} class="grow" tabIndex={-1}>
          {title}
        </h2>
        <IconButton icon="close" label={t("ui_close")} onClick={onClose} />
      </div>
      <div ref={body} class="dialog-body stack">
        {children}
      </div>
      {actions && <div class="dialog-actions row">{actions}</div>}
    </dialog>
  );
}
