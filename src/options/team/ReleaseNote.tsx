import type { ComponentChildren, VNode } from "preact";
import { t } from "../../platform/i18n.ts";
import { Notice } from "../../ui/Notice.tsx";

export function ReleaseNote({
  note,
  children,
}: {
  note: string | undefined;
  children?: ComponentChildren;
}): VNode | null {
  return note ? (
    <Notice title={t("team_note")} actions={children}>
      <p class="release-note">{note}</p>
    </Notice>
  ) : null;
}
