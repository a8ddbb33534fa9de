import type { VNode } from "preact";
import { ignoreKey } from "../../model/ignores.ts";
import type { TabAudit } from "../../model/requests/audit.ts";
import { plural, t } from "../../platform/i18n.ts";
import { oneLine } from "../../reports/visible.ts";
import { Button } from "../../ui/Button.tsx";
import { usePortion } from "../shell/use-portion.tsx";
import type { SetIgnored } from "./use-ignores.ts";

/** One row for each choice that hides something on this page. */
export function IgnoredList({ audit, onIgnore }: { audit: TabAudit; onIgnore: SetIgnored }): VNode | null {
  const choices = [...new Map(audit.ignored.map((entry) => [ignoreKey(entry.by), entry]))];
  const { shown, more, holder } = usePortion("ignored", choices, 20);
  if (choices.length === 0) return null;
  return (
    <details class="fold">
      <summary>{plural("popup_ignored", audit.ignored.length)}</summary>
      <div ref={holder} class="stack">
        {shown.map(([key, { finding, by }]) => {
          const title = audit.checks[by.check]?.title ?? by.check;
          const text = by.fingerprint ? oneLine(finding.message) : t("popup_wholeCheck", { title });
          return (
            <div key={key} class="row">
              <p class="grow small">{text}</p>
              <Button small icon="undo" data-portion="ignored" onClick={() => onIgnore(by, false)}>
                {t("popup_showAgain")}
                <span class="visually-hidden">: {text}</span>
              </Button>
            </div>
          );
        })}
        {more}
      </div>
    </details>
  );
}
