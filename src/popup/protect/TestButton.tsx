import type { VNode } from "preact";
import type { FormAddress } from "../../model/amendment.ts";
import { t } from "../../platform/i18n.ts";
import { send } from "../../platform/send.ts";
import { Button, type ButtonProps } from "../../ui/Button.tsx";
import { useFeedback } from "../shell/feedback.tsx";
import { handOverTo } from "../shell/surface.ts";

interface TestButtonProps extends Pick<ButtonProps, "small" | "variant" | "aria-label"> {
  tabId: number;
  form: FormAddress;
}

export function TestButton({ tabId, form, ...looks }: TestButtonProps): VNode {
  const { attempt } = useFeedback();
  async function start(): Promise<void> {
    await send("testForm", { tabId, form });
    await handOverTo(tabId);
  }
  return (
    <Button {...looks} icon="play" onClick={() => attempt(start)}>
      {t("picker_test")}
    </Button>
  );
}
