import type { VNode } from "preact";
import { useState } from "preact/hooks";
import type { KeptAside, StoreView } from "../../model/store.ts";
import { t } from "../../platform/i18n.ts";
import { send } from "../../platform/send.ts";
import { Button } from "../../ui/Button.tsx";
import { download } from "../../ui/download.ts";
import { Notice } from "../../ui/Notice.tsx";
import { Confirm } from "../shell/Confirm.tsx";
import { afterWrite } from "../shell/store.ts";
import { announce } from "../shell/Toast.tsx";

function KeptAsideNotice({ item: { key, reason, data } }: { item: KeptAside }): VNode {
  const [confirming, setConfirming] = useState(false);

  function save(): void {
    download(`formproof-${reason}-data.json`, typeof data === "string" ? data : JSON.stringify(data, null, 2));
  }

  function discard(): void {
    setConfirming(false);
    void afterWrite(send("discardKeptAside", { key }), () => announce(t("options_keptDiscarded")));
  }

  const actions = (
    <>
      <Button small icon="download" onClick={save}>
        {t("options_keptDownload")}
      </Button>
      <Button small variant="danger" onClick={() => setConfirming(true)}>
        {t("options_keptDiscard")}
      </Button>
    </>
  );
  return (
    <>
      <Notice tone="warning" title={t(`options_kept_${reason}`)} actions={actions}>
        {t(`options_keptHelp_${reason}`)}
      </Notice>
      {confirming && (
        <Confirm
          title={t("options_keptDiscardTitle")}
          confirm={t("options_keptDiscard")}
          onConfirm={discard}
          onCancel={() => setConfirming(false)}
        >
          {t("options_keptDiscardHelp")}
        </Confirm>
      )}
    </>
  );
}

/** What the store holds but cannot use. */
export function StoreNotices({ store }: { store: StoreView }): VNode {
  return (
    <>
      {store.keptAside.map((item) => (
        <KeptAsideNotice key={item.key} item={item} />
      ))}
      {store.managedProblem && (
        <Notice tone="warning" title={t("options_managedProblem")}>
          {store.managedProblem}
        </Notice>
      )}
    </>
  );
}
