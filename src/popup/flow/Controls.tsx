import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { errorMessage } from "../../model/error.ts";
import { hasAccessTo, patternFor } from "../../platform/access.ts";
import { t } from "../../platform/i18n.ts";
import { Button } from "../../ui/Button.tsx";
import { Notice } from "../../ui/Notice.tsx";
import { Switch } from "../../ui/toggles.tsx";
import { AccessButton } from "../shell/AccessButton.tsx";
import { useFeedback } from "../shell/feedback.tsx";
import { useRequest } from "../shell/use-request.ts";
import type { Recorder, RecorderStatus } from "./recorder.ts";

interface ControlsProps {
  recorder: Recorder | undefined;
  status: RecorderStatus;
  /** The address of the last state. */
  url: string | undefined;
  hasStates: boolean;
  onStart: () => Promise<void>;
  onStop: () => void;
}

/** The toolbar's grant ends with the site, and in Firefox with the page. */
function LastingAccess({ url }: { url: URL }): VNode | null {
  const access = useRequest(() => hasAccessTo(url), [url.origin]);
  if (access.value !== false) return null;
  return (
    <Notice actions={<AccessButton origins={[patternFor(url)]} subject={url.host} onGranted={access.again} />}>
      <p class="small">{t("flow_access", { host: url.host })}</p>
    </Notice>
  );
}

export function Controls({ recorder, status, url, hasStates, onStart, onStop }: ControlsProps): VNode {
  const { attempt } = useFeedback();
  const [isAutomatic, setAutomatic] = useState(true);
  const site = url?.startsWith("http") ? URL.parse(url) : null;
  if (recorder) recorder.isAutomatic = isAutomatic;
  return (
    <div class="stack">
      <div class="row">
        <Button
          variant={recorder ? "secondary" : "primary"}
          icon={recorder ? "pause" : "play"}
          onClick={() => (recorder ? onStop() : attempt(onStart))}
        >
          {t(recorder ? "flow_pause" : hasStates ? "flow_resume" : "flow_start")}
        </Button>
        {recorder && (
          <Button icon="plus" onClick={() => attempt(() => recorder.recordNow())}>
            {t("flow_recordNow")}
          </Button>
        )}
      </div>
      <Switch label={t("flow_automatic")} checked={isAutomatic} onChange={setAutomatic} />
      {recorder && status.isUnreadable && (
        <Notice tone="error" title={t("flow_unreadableTitle")}>
          <p class="small">{t("flow_unreadable")}</p>
        </Notice>
      )}
      {status.isClosed && <Notice tone="error" title={t("flow_closed")} />}
      {status.error !== undefined && (
        <Notice tone="error" title={t("popup_failed", { reason: errorMessage(status.error) })} />
      )}
      {recorder && site && <LastingAccess url={site} />}
    </div>
  );
}
