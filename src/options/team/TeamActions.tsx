import type { VNode } from "preact";
import { useState } from "preact/hooks";
import type { StoreView } from "../../model/store.ts";
import { t } from "../../platform/i18n.ts";
import { Button } from "../../ui/Button.tsx";
import { clearToast } from "../shell/Toast.tsx";
import { FollowDialog } from "./FollowDialog.tsx";
import { PublishDialog } from "./PublishDialog.tsx";

export function TeamActions({ store }: { store: StoreView }): VNode {
  const [open, setOpen] = useState<"follow" | "publish">();
  const close = (): void => setOpen(undefined);

  function show(dialog: typeof open): void {
    clearToast();
    setOpen(dialog);
  }

  return (
    <div class="card row team-actions">
      <div class="profile-about">
        <h2>{t("team_title")}</h2>
        <p class="muted">{t("team_intro")}</p>
      </div>
      <Button icon="refresh" onClick={() => show("follow")}>
        {t("team_follow")}
      </Button>
      {store.profiles.length > 0 && (
        <Button icon="external" onClick={() => show("publish")}>
          {t("team_publish")}
        </Button>
      )}
      {open === "follow" && <FollowDialog store={store} onClose={close} />}
      {open === "publish" && <PublishDialog store={store} onClose={close} />}
    </div>
  );
}
