import type { VNode } from "preact";
import type { Undecided } from "../../model/report.ts";
import { plural } from "../../platform/i18n.ts";

export function UndecidedList({ undecided = [] }: { undecided?: Undecided[] }): VNode | null {
  const reasons = [...new Set(undecided.map(({ reason }) => reason))];
  if (reasons.length === 0) return null;
  return (
    <details class="fold">
      <summary>{plural("flow_undecided", reasons.length)}</summary>
      <div class="stack">
        {reasons.map((reason) => (
          <p key={reason} class="small">
            {reason}
          </p>
        ))}
      </div>
    </details>
  );
}
