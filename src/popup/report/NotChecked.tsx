import type { VNode } from "preact";
import type { Skipped } from "../../model/report.ts";
import { patternFor } from "../../platform/access.ts";
import { plural } from "../../platform/i18n.ts";
import { pathText } from "../../reports/visible.ts";
import { Notice } from "../../ui/Notice.tsx";
import { AccessButton } from "../shell/AccessButton.tsx";
import { usePortion } from "../shell/use-portion.tsx";

/** Frames that could not be read, one row for each origin, and checks that failed. */
export function NotChecked({ skipped, onAccess }: { skipped: Skipped[]; onAccess: () => void }): VNode | null {
  const rows = [...new Map(skipped.map((part) => [part.origin ?? part.reason, part])).values()];
  const { shown, more, holder } = usePortion("skipped", rows, 2);
  if (rows.length === 0) return null;
  return (
    <Notice title={plural("popup_notChecked", skipped.length)}>
      <div ref={holder} class="not-checked stack">
        {shown.map(({ path, reason, origin }) => (
          <div key={origin ?? reason} class="row" data-portion="skipped" tabIndex={-1}>
            <p class="grow small">
              {origin ? new URL(origin).host : reason} <code class="muted">{pathText(path)}</code>
            </p>
            {origin && <AccessButton origins={[patternFor(new URL(origin))]} subject={origin} onGranted={onAccess} />}
          </div>
        ))}
        {more}
      </div>
    </Notice>
  );
}
