import type { VNode } from "preact";
import type { TeamNews } from "../../model/team.ts";
import { dateAndTime, t } from "../../platform/i18n.ts";
import { send } from "../../platform/send.ts";
import { Button } from "../../ui/Button.tsx";
import { useFeedback } from "../shell/feedback.tsx";
import { openOptions } from "../shell/surface.ts";
import { useRequest } from "../shell/use-request.ts";

function News({ news: { id, host, note, isWaiting, stale }, onRead }: { news: TeamNews; onRead: () => void }): VNode {
  const { attempt } = useFeedback();
  const details = (
    <Button small onClick={() => attempt(() => openOptions(""))}>
      {t("team_details")}
    </Button>
  );
  return (
    <>
      {stale && (
        <div class="remedy" data-tone="error">
          <p>
            <strong>
              {stale.since
                ? t("team_stale", { host, time: dateAndTime(stale.since) })
                : t("team_neverArrived", { host })}
            </strong>{" "}
            {stale.reason}
          </p>
          {details}
        </div>
      )}
      {isWaiting && (
        <div class="remedy" data-tone="warning">
          <p>{t("team_waitsFrom", { host })}</p>
          {details}
        </div>
      )}
      {note && (
        <div class="remedy" data-tone="info">
          <p class="release-note">
            <strong>{t("team_note")}</strong> <span class="note">{note}</span>
          </p>
          <Button small onClick={() => attempt(() => send("markNoteRead", { id }).then(onRead))}>
            {t("team_noteRead")}
          </Button>
        </div>
      )}
    </>
  );
}

/** What there is to say of the team files that cover the tab. */
export function TeamPanel({ tabId }: { tabId: number }): VNode | null {
  const { value: all = [], again } = useRequest(() => send("teamNews", { tabId }), []);

  function onRead(): void {
    document.querySelector("main")?.focus({ preventScroll: true });
    void again();
  }

  return all.length > 0 ? (
    <section class="guard-panel" aria-label={t("team_title")}>
      {all.map((news) => (
        <News key={news.id} news={news} onRead={onRead} />
      ))}
    </section>
  ) : null;
}
