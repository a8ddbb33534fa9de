import type { VNode } from "preact";
import { useEffect, useLayoutEffect, useRef, useState } from "preact/hooks";
import { t } from "../../platform/i18n.ts";
import { Button } from "../../ui/Button.tsx";
import { Confirm } from "../shell/Confirm.tsx";
import { setLeaveGuard } from "../shell/route.ts";

/** While there are unsaved edits, closing the tab asks first, and so does `onLeave` for our own pages. */
function useLeaveGuard(isEdited: boolean, onLeave: (proceed: () => void) => void): void {
  useLayoutEffect(() => {
    if (!isEdited) return undefined;
    const warn = (event: Event): void => event.preventDefault();
    addEventListener("beforeunload", warn);
    setLeaveGuard(onLeave);
    return () => {
      removeEventListener("beforeunload", warn);
      setLeaveGuard(undefined);
    };
  }, [isEdited]);
}

interface SaveBarProps {
  isNew: boolean;
  isEdited: boolean;
  isSaving: boolean;
  onSave: () => void;
  onDiscard: () => void;
}

export function SaveBar({ isNew, isEdited, isSaving, onSave, onDiscard }: SaveBarProps): VNode {
  const [question, setQuestion] = useState<{ proceed: () => void }>();
  const saveButton = useRef<HTMLButtonElement>(null);
  useLeaveGuard(isEdited, (proceed) => setQuestion({ proceed }));

  useEffect(() => {
    function saveOnShortcut(event: KeyboardEvent): void {
      if (event.key !== "s" || !(event.ctrlKey || event.metaKey)) return;
      event.preventDefault();
      if (document.querySelector("dialog")) return;
      // A key that is being renamed counts once its control is left. The click waits for that to be rendered.
      const editing = document.activeElement;
      saveButton.current?.focus();
      if (editing instanceof HTMLElement) editing.focus();
      queueMicrotask(() => saveButton.current?.click());
    }
    addEventListener("keydown", saveOnShortcut);
    return () => removeEventListener("keydown", saveOnShortcut);
  }, []);

  function discard(): void {
    setQuestion(undefined);
    question?.proceed();
  }

  const state = isEdited ? "options_unsaved" : isNew ? "options_notSavedYet" : "options_allSaved";
  return (
    <div class="save-bar row" data-edited={isEdited || undefined}>
      <p class="save-state grow">{t(state)}</p>
      {isEdited && <Button onClick={() => setQuestion({ proceed: onDiscard })}>{t("options_discard")}</Button>}
      <Button ref={saveButton} variant="primary" busy={isSaving} aria-keyshortcuts="Control+S Meta+S" onClick={onSave}>
        {t("options_save")}
      </Button>
      {question && (
        <Confirm
          title={t("options_discardTitle")}
          confirm={t("options_discard")}
          cancel={t("options_keepEditing")}
          onConfirm={discard}
          onCancel={() => setQuestion(undefined)}
        >
          {t("options_discardHelp")}
        </Confirm>
      )}
    </div>
  );
}
