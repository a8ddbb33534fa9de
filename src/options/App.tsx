import type { VNode } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import type { StoreView } from "../model/store.ts";
import { t } from "../platform/i18n.ts";
import { Button } from "../ui/Button.tsx";
import { Notice } from "../ui/Notice.tsx";
import { AccessPage } from "./access/AccessPage.tsx";
import { CountsPage } from "./counts/CountsPage.tsx";
import { ManagedProfilePage, NewProfilePage, StoredProfilePage } from "./editor/pages.tsx";
import { ProfilesPage } from "./list/ProfilesPage.tsx";
import { SettingsPage } from "./settings/SettingsPage.tsx";
import { Header } from "./shell/Header.tsx";
import { focusHeading, Page } from "./shell/Page.tsx";
import { type Route, useRoute } from "./shell/route.ts";
import { refreshStore, useStore } from "./shell/store.ts";
import { Toast } from "./shell/Toast.tsx";
import { WelcomePage } from "./welcome/WelcomePage.tsx";

function pageFor({ page, id, query }: Route, store: StoreView): VNode {
  switch (page) {
    case "profile":
      return <StoredProfilePage key={id} id={id} store={store} />;
    case "managed":
      return <ManagedProfilePage key={id} id={id} store={store} />;
    case "new":
      return <NewProfilePage key={id} id={id} store={store} />;
    case "settings":
      return <SettingsPage store={store} />;
    case "counts":
      return <CountsPage store={store} />;
    case "access":
      return <AccessPage query={query} store={store} />;
    case "welcome":
      return <WelcomePage />;
    default:
      return <ProfilesPage store={store} />;
  }
}

function Unreadable({ problem }: { problem: string }): VNode {
  const retry = (
    <Button small icon="refresh" onClick={refreshStore}>
      {t("options_retry")}
    </Button>
  );
  return (
    <Page title={t("options_profiles")}>
      <Notice tone="error" title={t("options_unreadable")} actions={retry}>
        {problem}
      </Notice>
    </Page>
  );
}

export function App(): VNode {
  const route = useRoute();
  const { store, problem } = useStore();
  const hasMoved = useRef(false);

  useLayoutEffect(() => {
    if (hasMoved.current) {
      scrollTo(0, 0);
      focusHeading();
    }
    hasMoved.current = true;
  }, [route.page, route.id]);

  return (
    <>
      <Header current={route.page} />
      <main>
        {store ? pageFor(route, store) : problem && <Unreadable problem={problem} />}
        <Toast />
      </main>
    </>
  );
}
