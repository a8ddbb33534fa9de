import type { Ignore } from "../../model/settings.ts";
import { t } from "../../platform/i18n.ts";
import { send } from "../../platform/send.ts";
import { useFeedback } from "../shell/feedback.tsx";
import { useRequest } from "../shell/use-request.ts";

export type SetIgnored = (ignore: Omit<Ignore, "host">, ignored: boolean) => Promise<void>;

/** The rows of findings after the focus, and then those before it, the nearest first. */
function findingsByDistance(): HTMLElement[] {
  const rows = [...document.querySelectorAll<HTMLElement>("button.finding")];
  const at = rows.findIndex((row) => row.parentElement?.contains(document.activeElement));
  return at < 0 ? [] : [...rows.slice(at + 1), ...rows.slice(0, at).reverse()];
}

/** What the user chose to hide on a host. */
export function useIgnores(host: string): { list?: Ignore[]; set: SetIgnored } {
  const { attempt, say } = useFeedback();
  const request = useRequest(() => send("readIgnores", { host }), [host]);

  async function store(ignore: Ignore, ignored: boolean): Promise<void> {
    await send("setIgnored", { ignore, ignored });
    await request.again();
  }

  const set: SetIgnored = (choice, ignored) =>
    attempt(async () => {
      const ignore = { ...choice, host };
      const near = findingsByDistance();
      await store(ignore, ignored);
      const hidden = t(ignore.fingerprint ? "popup_ignoredFinding" : "popup_ignoredCheck");
      say({ text: ignored ? hidden : t("popup_shownAgain"), undo: () => store(ignore, !ignored) });
      await new Promise(requestAnimationFrame);
      // The button that was pressed has gone with its row.
      [...near, document.querySelector("main")].find((element) => element?.isConnected)?.focus();
    });

  return { list: request.value, set };
}
