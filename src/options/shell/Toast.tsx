import type { VNode } from "preact";
import { useEffect, useLayoutEffect, useRef, useState } from "preact/hooks";
import { errorMessage } from "../../model/error.ts";
import { t } from "../../platform/i18n.ts";
import { Button, IconButton } from "../../ui/Button.tsx";
import { Icon } from "../../ui/Icon.tsx";
import { focusHeading } from "./Page.tsx";

interface ToastMessage {
  text: string;
  /** The page that it belongs to, and goes with. */
  address: string;
  failed?: boolean;
  undo?: () => void;
}

let show: ((message: ToastMessage | undefined) => void) | undefined;

/** Says what was done. It stays until it is closed or replaced, so there is no hurry to read it or to undo. */
export function announce(text: string, undo?: () => void): void {
  show?.({ text, undo, address: location.hash });
}

export function announceFailure(error: unknown): void {
  show?.({ text: t("options_failed", { reason: errorMessage(error) }), failed: true, address: location.hash });
}

export function clearToast(): void {
  show?.(undefined);
}

export function Toast(): VNode {
  const [message, setMessage] = useState<ToastMessage>();
  const undoButton = useRef<HTMLButtonElement>(null);
  show = setMessage;

  useEffect(() => {
    const dropIfLeft = (): void => setMessage((shown) => (shown?.address === location.hash ? shown : undefined));
    addEventListener("hashchange", dropIfLeft);
    return () => removeEventListener("hashchange", dropIfLeft);
  }, []);

  // What was deleted may have taken the focus with it.
  useLayoutEffect(() => {
    if (document.activeElement === document.body) undoButton.current?.focus();
  }, [message]);

  function close(): void {
    setMessage(undefined);
    focusHeading();
  }

  function undo(): void {
    close();
    message?.undo?.();
  }

  return (
    <div class={message && "toast"} data-tone={message?.failed ? "error" : "success"}>
      {message && <Icon name={message.failed ? "error" : "success"} />}
      <div class="grow">
        <p role="status" id="toast-text">
          {!message?.failed && message?.text}
        </p>
        {message?.failed && <p role="alert">{message.text}</p>}
      </div>
      {message?.undo && (
        <Button ref={undoButton} small icon="undo" aria-describedby="toast-text" onClick={undo}>
          {t("options_undo")}
        </Button>
      )}
      {message && <IconButton small icon="close" label={t("options_dismiss")} onClick={close} />}
    </div>
  );
}
