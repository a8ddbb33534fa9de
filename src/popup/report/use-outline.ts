import type { Path } from "../../model/path.ts";
import { t } from "../../platform/i18n.ts";
import { send } from "../../platform/send.ts";
import { useFeedback } from "../shell/feedback.tsx";
import { showTab } from "../shell/surface.ts";

/** With `reveal`, a report in a tab of its own also switches to the page. No paths clears the outlines. */
export type Outline = (paths: Path[], options?: { reveal: boolean }) => Promise<void>;

export function useOutline(tabId: number): Outline {
  const { attempt, say } = useFeedback();
  return (paths, options) =>
    attempt(async () => {
      const found = await send("highlight", { tabId, paths });
      if (paths.length > 0 && found === 0) say({ text: t("popup_notVisible") });
      else if (options?.reveal) await showTab(tabId);
    });
}
