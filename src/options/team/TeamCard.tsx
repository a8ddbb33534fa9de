import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { hostOfTeam, type Team } from "../../model/team.ts";
import { patternFor, requestAccess } from "../../platform/access.ts";
import { dateAndTime, plural, t } from "../../platform/i18n.ts";
import { send } from "../../platform/send.ts";
import { isAhead } from "../../profiles/team/timing.ts";
import { Badge } from "../../ui/Badge.tsx";
import { Button } from "../../ui/Button.tsx";
import { Notice } from "../../ui/Notice.tsx";
import { useGrants } from "../access/grants.ts";
import { focusHeading } from "../shell/Page.tsx";
import { afterWrite } from "../shell/store.ts";
import { announce, announceFailure, clearToast } from "../shell/Toast.tsx";
import { Reasons } from "../transfer/Import.tsx";
import { LastUpdate } from "./LastUpdate.tsx";
import { PendingUpdate } from "./PendingUpdate.tsx";
import { ReleaseNote } from "./ReleaseNote.tsx";
import { UnfollowDialog } from "./UnfollowDialog.tsx";

const CHECKED = { unchanged: "team_upToDate", updated: "team_updated", waiting: "team_waits" } as const;

function Failure({ team: { url, check, copy } }: { team: Team }): VNode | null {
  const origin = patternFor(new URL(url));
  const lacksAccess = useGrants()?.covers(origin) === false;
  if (!check?.failure) return null;
  const { failure, confirmedAt, nextAt, checkedAt } = check;
  const grant = lacksAccess && (
    <Button small onClick={() => requestAccess([origin])}>
      {t("options_allowAccess")}
    </Button>
  );
  return (
    // A new element for each check, so that the same failure is read out again.
    <Notice key={checkedAt} tone="error" title={t("team_failed")} actions={grant}>
      <Reasons reasons={failure.reasons} />
      <p>
        {copy && confirmedAt ? t("team_keptCopy", { time: dateAndTime(confirmedAt) }) : !copy && t("team_noCopy")}{" "}
        {t("team_nextTry", { time: dateAndTime(nextAt) })}
      </p>
    </Notice>
  );
}

export function TeamCard({ team }: { team: Team }): VNode {
  const { id, url, copy, check, byPolicy, isNoteUnread } = team;
  const [busy, setBusy] = useState(false);
  const [isLeaving, setLeaving] = useState(false);

  async function checkNow(): Promise<void> {
    clearToast();
    if (check?.notBefore && isAhead(check.notBefore, Date.now()))
      return announceFailure(t("team_notBefore", { time: dateAndTime(check.notBefore) }));
    setBusy(true);
    await afterWrite(send("checkTeam", { id }), (outcome) => outcome !== "failed" && announce(t(CHECKED[outcome])));
    setBusy(false);
  }

  const facts = [
    copy && plural("options_profileCount", copy.profiles.length),
    check ? t("team_checked", { time: dateAndTime(check.checkedAt) }) : t("team_notChecked"),
    check?.servedFrom && t("team_servedFrom", { url: check.servedFrom }),
  ];
  return (
    <div class="card stack team">
      <div class="row">
        <div class="profile-about">
          <div class="row">
            <h2>{t("team_badge", { host: hostOfTeam(team) })}</h2>
            {byPolicy && (
              <Badge tone="info" icon="lock">
                {t("options_managed")}
              </Badge>
            )}
          </div>
          <p class="small">
            <code>{url}</code>
          </p>
          <p class="muted small">{facts.filter(Boolean).join(" · ")}</p>
        </div>
        <Button small icon="refresh" busy={busy} onClick={checkNow}>
          {t("team_check")}
        </Button>
        {!byPolicy && (
          <Button small variant="ghost" onClick={() => setLeaving(true)}>
            {t("team_unfollow")}
          </Button>
        )}
      </div>
      <Failure team={team} />
      <PendingUpdate team={team} />
      <ReleaseNote note={isNoteUnread ? copy?.note : undefined}>
        <Button small onClick={() => afterWrite(send("markNoteRead", { id }), focusHeading)}>
          {t("team_noteRead")}
        </Button>
      </ReleaseNote>
      <LastUpdate team={team} />
      {isLeaving && <UnfollowDialog team={team} onClose={() => setLeaving(false)} />}
    </div>
  );
}
