import type { Ignore } from "../../model/settings.ts";
import { t } from "../../platform/i18n.ts";
import { send } from "../../platform/send.ts";
import { useFeedback } from "../shell/feedback.tsx";
import { useRequest } from "../shell/use-request.ts";

export type SetIgnored = (ignore: Omit<Ignore, "host">, ignored: boolean) => Promise<void>;

/** What the user chose to hide on a host. */
export function useIgnores(host: string): { list?: Ignore[]; set: SetIgnored } {
  const { attempt, say } = useFeedback();
  const request = useRequest(() => send("readIgnores", { host }), [host]);

  async function store(ignore: Ignore, ignored: boolean): Promise<void> {
    await send("setIgnored", { ignore, ignored });
    await request.again();
  }

  const set: SetIgnored = ({ check, fingerprint }, ignored) =>
    attempt(async () => {
      const ignore = { host, check, fingerprint };
      await store(ignore, ignored);
      const hidden = t(fingerprint ? "popup_ignoredFinding" : "popup_ignoredCheck");
      say({ text: ignored ? hidden : t("popup_shownAgain"), undo: () => store(ignore, !ignored) });
      // The button that was pressed has gone with its row.
      document.querySelector("main")?.focus({ preventScroll: true });
    });

  return { list: request.value, set };
}
