import type { VNode } from "preact";
import { useMemo, useState } from "preact/hooks";
import type { Edition } from "../../model/profile.ts";
import { hostOfTeam, type Team } from "../../model/team.ts";
import { shortened } from "../../model/text.ts";
import { t } from "../../platform/i18n.ts";
import { send } from "../../platform/send.ts";
import { addedReach } from "../../profiles/team/reach.ts";
import { Button } from "../../ui/Button.tsx";
import { Notice } from "../../ui/Notice.tsx";
import { clearToast } from "../shell/Toast.tsx";
import { ImportPreview } from "../transfer/ImportPreview.tsx";
import { ReleaseNote } from "./ReleaseNote.tsx";

const LONGEST_SUMMARY = 300;

function AddedReach({
  team,
  edition,
  longest = Number.POSITIVE_INFINITY,
}: {
  team: Team;
  edition: Edition;
  longest?: number;
}): VNode {
  const { sites, hosts } = useMemo(() => addedReach(team.copy?.profiles ?? [], edition.profiles), [team, edition]);
  const listed = (all: string[]): { names: string } => ({ names: shortened(all.join(", "), longest) });
  return (
    <>
      {sites.length > 0 && <p>{t("team_newSites", listed(sites))}</p>}
      {hosts.length > 0 && <p>{t("team_newHosts", listed(hosts))}</p>}
    </>
  );
}

export function PendingUpdate({ team }: { team: Team }): VNode {
  // What is approved is what was shown, though a newer file may arrive while it is being read.
  const [shown, setShown] = useState<Edition>();

  function review(): void {
    clearToast();
    setShown(team.pending);
  }

  return (
    <>
      {team.pending && (
        <Notice
          tone="warning"
          title={t("team_waits")}
          actions={
            <Button small variant="primary" onClick={review}>
              {t("team_review")}
            </Button>
          }
        >
          <AddedReach team={team} edition={team.pending} longest={LONGEST_SUMMARY} />
        </Notice>
      )}
      {shown && (
        <ImportPreview
          isWhole
          fileName={hostOfTeam(team)}
          intro={t("team_reviewIntro")}
          profiles={shown.profiles}
          existing={team.copy?.profiles ?? []}
          onApply={() => send("approveUpdate", { id: team.id, edition: shown })}
          onClose={() => setShown(undefined)}
        >
          <Notice tone="warning">
            <AddedReach team={team} edition={shown} />
          </Notice>
          <ReleaseNote note={shown.note} />
        </ImportPreview>
      )}
    </>
  );
}
