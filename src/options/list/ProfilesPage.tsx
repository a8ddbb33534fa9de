import type { VNode } from "preact";
import { useMemo, useState } from "preact/hooks";
import type { StoreView } from "../../model/store.ts";
import { sharedProfiles } from "../../model/team.ts";
import { t } from "../../platform/i18n.ts";
import { send } from "../../platform/send.ts";
import { Button } from "../../ui/Button.tsx";
import { EmptyState } from "../../ui/EmptyState.tsx";
import { focusHeading, Page } from "../shell/Page.tsx";
import { hrefOf, navigate } from "../shell/route.ts";
import { clearToast } from "../shell/Toast.tsx";
import { StarterTiles } from "../starters/StarterTiles.tsx";
import { TeamActions } from "../team/TeamActions.tsx";
import { TeamCard } from "../team/TeamCard.tsx";
import { exportProfiles } from "../transfer/export.ts";
import { type ChosenFile, ImportButton, ImportRefusal } from "../transfer/Import.tsx";
import { ImportPreview } from "../transfer/ImportPreview.tsx";
import { ProfileList } from "./ProfileList.tsx";
import { RecentlyDeleted } from "./RecentlyDeleted.tsx";
import { StoreNotices } from "./StoreNotices.tsx";

export function ProfilesPage({ store }: { store: StoreView }): VNode {
  const [chosen, setChosen] = useState<ChosenFile>();
  const own = useMemo(() => store.profiles.map(({ profile }) => profile), [store]);
  const isEmpty = own.length + sharedProfiles(store).length === 0;

  function choose(file: ChosenFile): void {
    clearToast();
    setChosen(file);
  }

  function dismissRefusal(): void {
    setChosen(undefined);
    focusHeading();
  }

  const actions = (
    <>
      <ImportButton disabled={store.readOnly} onChosen={choose} />
      <Button icon="download" onClick={() => exportProfiles(own)}>
        {t("options_export")}
      </Button>
      <Button variant="primary" icon="plus" disabled={store.readOnly} onClick={() => navigate(hrefOf("new"))}>
        {t("options_newProfile")}
      </Button>
    </>
  );
  return (
    <Page title={t("options_profiles")} intro={t("options_profilesIntro")} actions={actions}>
      <StoreNotices store={store} />
      {chosen && "reasons" in chosen && <ImportRefusal file={chosen} onClose={dismissRefusal} />}
      {chosen && "profiles" in chosen && (
        <ImportPreview
          {...chosen}
          existing={own}
          intro={t("options_previewIntro")}
          onApply={() => send("importProfiles", { profiles: chosen.profiles })}
          onClose={() => setChosen(undefined)}
        />
      )}
      {store.teams.map((team) => (
        <TeamCard key={team.id} team={team} />
      ))}
      {!isEmpty && <ProfileList store={store} />}
      {isEmpty && !store.readOnly && (
        <div class="card">
          <EmptyState icon="shield" title={t("options_emptyTitle")}>
            {t("options_emptyHelp")}
          </EmptyState>
        </div>
      )}
      <RecentlyDeleted store={store} />
      {!store.readOnly && <TeamActions store={store} />}
      {!store.readOnly && <StarterTiles />}
    </Page>
  );
}
