import { type ComponentChildren, createContext, type VNode } from "preact";
import { useContext, useEffect, useMemo, useState } from "preact/hooks";
import { errorMessage } from "../../model/error.ts";
import { t } from "../../platform/i18n.ts";
import { Button, IconButton } from "../../ui/Button.tsx";

const SHOW_MS = 5000;

interface Remark {
  text: string;
  undo?: () => Promise<void>;
  failed?: boolean;
}

interface Feedback {
  say(remark: Remark): void;
  /** Runs what the user asked for, and says so if it fails. */
  attempt(action: () => Promise<unknown>): Promise<void>;
}

function feedbackFor(say: Feedback["say"]): Feedback {
  return {
    say,
    async attempt(action): Promise<void> {
      try {
        await action();
      } catch (error) {
        say({ text: t("popup_failed", { reason: errorMessage(error) }), failed: true });
      }
    },
  };
}

const FeedbackContext = createContext(feedbackFor(() => {}));

export function useFeedback(): Feedback {
  return useContext(FeedbackContext);
}

/** One line at the foot of the window for what an action did. It stays while it holds an error or an Undo. */
export function FeedbackProvider({ children }: { children: ComponentChildren }): VNode {
  const [remark, setRemark] = useState<Remark>();
  const feedback = useMemo(() => feedbackFor(setRemark), []);
  const undo = remark?.undo;

  useEffect(() => {
    if (!remark || remark.undo || remark.failed) return undefined;
    const timer = setTimeout(() => setRemark(undefined), SHOW_MS);
    return () => clearTimeout(timer);
  }, [remark]);

  function dismiss(): void {
    setRemark(undefined);
    document.querySelector("main")?.focus({ preventScroll: true });
  }

  function takeBack(): void {
    dismiss();
    if (undo) void feedback.attempt(undo);
  }

  return (
    <FeedbackContext.Provider value={feedback}>
      {children}
      <div role="status" class="remarks">
        {remark && (
          <div class="remark" data-tone={remark.failed ? "error" : "neutral"}>
            <p class="grow">{remark.text}</p>
            {undo && (
              <Button small icon="undo" onClick={takeBack}>
                {t("popup_undo")}
              </Button>
            )}
            <IconButton small icon="close" label={t("ui_close")} onClick={dismiss} />
          </div>
        )}
      </div>
    </FeedbackContext.Provider>
  );
}
