import type { VNode } from "preact";
import { useMemo, useState } from "preact/hooks";
import type { Profile } from "../../model/profile.ts";
import type { StoreView } from "../../model/store.ts";
import { hostOfTeam, sharedProfiles } from "../../model/team.ts";
import { t, translate } from "../../platform/i18n.ts";
import { Notice } from "../../ui/Notice.tsx";
import { freeName } from "../list/actions.ts";
import { Page } from "../shell/Page.tsx";
import { STARTER_IDS, starterProfile } from "../starters/starters.ts";
import { Editor } from "./Editor.tsx";

interface EditorPageProps {
  id: string;
  store: StoreView;
}

function NotFound(): VNode {
  return <Page title={t("options_notFound")} intro={t("options_notFoundHelp")} hasBackLink />;
}

export function StoredProfilePage({ id, store }: EditorPageProps): VNode {
  const stored = store.profiles.find((candidate) => candidate.id === id);
  // Once open, the editor outlives a deletion in another tab.
  const [opened, setOpened] = useState(stored);
  if (stored && !opened) setOpened(stored);
  return opened ? <Editor initial={opened.profile} stored={stored} store={store} /> : <NotFound />;
}

export function ManagedProfilePage({ id, store }: EditorPageProps): VNode {
  const { profile, team } =
    useMemo(() => sharedProfiles(store), [store]).find((each) => each.profile.name === id) ?? {};
  if (!profile) return <NotFound />;
  return (
    <Editor readOnly initial={profile} store={store}>
      <Notice title={team ? t("team_badge", { host: hostOfTeam(team) }) : t("options_managed")}>
        {t(team ? "team_readOnly" : "options_managedHelp")}
      </Notice>
    </Editor>
  );
}

/** With the id of a starter, the profile begins as that. */
export function NewProfilePage({ id, store }: EditorPageProps): VNode {
  const starter = STARTER_IDS.find((candidate) => candidate === id);
  const [initial] = useState((): Profile => {
    if (!starter) return { name: "", sites: [], forms: [{ fields: {} }] };
    const profile = starterProfile(starter, translate);
    return { ...profile, name: freeName(profile.name, store) };
  });
  return (
    <Editor initial={initial} store={store}>
      {starter && <Notice>{t("options_starterHelp")}</Notice>}
    </Editor>
  );
}
