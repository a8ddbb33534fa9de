import type { VNode } from "preact";
import { t } from "../../platform/i18n.ts";
import { Button } from "../../ui/Button.tsx";
import { EmptyState } from "../../ui/EmptyState.tsx";
import type { Requested } from "./use-request.ts";

/** Stands in for an answer that has not come, or says why it will not. */
export function Waiting({ request }: { request: Requested<unknown> }): VNode {
  if (request.error === undefined) {
    return (
      <p class="waiting row muted" role="status">
        <span class="spinner" />
        {t("popup_reading")}
      </p>
    );
  }
  const retry = (
    <Button icon="refresh" busy={request.busy} onClick={request.again}>
      {t("popup_tryAgain")}
    </Button>
  );
  return (
    <div role="alert">
      <EmptyState icon="error" tone="error" title={t("popup_errorTitle")} actions={retry}>
        {request.error}
      </EmptyState>
    </div>
  );
}
