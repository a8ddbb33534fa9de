import type { VNode } from "preact";
import { useEffect, useState } from "preact/hooks";
import type { StoredProfile, StoreView } from "../../model/store.ts";
import { t } from "../../platform/i18n.ts";
import { send } from "../../platform/send.ts";
import { Button, IconButton } from "../../ui/Button.tsx";
import { Fold } from "../shell/Fold.tsx";
import { focusHeading } from "../shell/Page.tsx";
import { exportProfile } from "../transfer/export.ts";
import { undelete } from "./actions.ts";

/** Undo is offered for the last deletion only, and this keeps the earlier ones within reach. */
export function RecentlyDeleted({ store }: { store: StoreView }): VNode | null {
  const [all, setAll] = useState<StoredProfile[]>([]);
  useEffect(() => void send("recentlyDeleted").then(setAll, console.warn), [store]);
  const deleted = all.filter(({ id }) => !store.profiles.some((stored) => stored.id === id));
  if (deleted.length === 0) return null;
  return (
    <Fold title={t("options_recentlyDeleted")} count={deleted.length} intro={t("options_recentlyDeletedIntro")}>
      <ul class="plain-list boxed-list">
        {deleted.map((stored) => {
          const { name } = stored.profile;
          return (
            <li key={stored.id} class="row">
              <span class="item-title grow">{name}</span>
              <IconButton
                small
                icon="download"
                label={t("options_exportOne", { name })}
                onClick={() => exportProfile(stored.profile)}
              />
              <Button
                small
                icon="undo"
                aria-label={t("options_restoreDeleted", { name })}
                onClick={() => undelete(stored).then(focusHeading)}
              >
                {t("options_restore")}
              </Button>
            </li>
          );
        })}
      </ul>
    </Fold>
  );
}
