import type { VNode } from "preact";
import { hostOfTeam, type Team } from "../../model/team.ts";
import { t } from "../../platform/i18n.ts";
import { send } from "../../platform/send.ts";
import { Button } from "../../ui/Button.tsx";
import { Dialog } from "../../ui/Dialog.tsx";
import { focusHeading } from "../shell/Page.tsx";
import { afterWrite } from "../shell/store.ts";
import { announce } from "../shell/Toast.tsx";

export function UnfollowDialog({ team, onClose }: { team: Team; onClose: () => void }): VNode {
  function unfollow(keepCopy: boolean): void {
    onClose();
    void afterWrite(send("unfollowTeam", { id: team.id, keepCopy }), () => {
      focusHeading();
      announce(t(keepCopy ? "team_unfollowedKept" : "team_unfollowed"));
    });
  }

  const actions = (
    <>
      <Button autofocus onClick={onClose}>
        {t("ui_cancel")}
      </Button>
      <Button variant="danger" onClick={() => unfollow(false)}>
        {t("team_removeProfiles")}
      </Button>
      <Button variant="primary" onClick={() => unfollow(true)}>
        {t("team_keepCopy")}
      </Button>
    </>
  );
  return (
    <Dialog title={t("team_unfollowTitle", { host: hostOfTeam(team) })} onClose={onClose} actions={actions}>
      <p>{t("team_unfollowHelp")}</p>
    </Dialog>
  );
}
