import type { VNode } from "preact";
import { send } from "../../platform/send.ts";
import { Button } from "../../ui/Button.tsx";
import { useFeedback } from "../shell/feedback.tsx";
import { handOverTo } from "../shell/surface.ts";

export function PickButton({ tabId, label }: { tabId: number; label: string }): VNode {
  const { attempt } = useFeedback();
  async function start(): Promise<void> {
    await send("startPicking", { tabId });
    await handOverTo(tabId);
  }
  return (
    <Button icon="target" onClick={() => attempt(start)}>
      {label}
    </Button>
  );
}
