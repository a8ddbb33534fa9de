import type { VNode } from "preact";
import type { ProbeGrid } from "../../model/probe.ts";
import type { TabProbe } from "../../model/requests/probe.ts";
import { plural, t } from "../../platform/i18n.ts";
import { Notice } from "../../ui/Notice.tsx";

/** What the person must know before they go on in the page, whichever view is showing. */
export function Harm({ grid: { lost, traces = [] } }: { grid: ProbeGrid }): VNode | null {
  const all = [...(lost ? [t("probe_lost", { fields: lost.join(", ") })] : []), ...traces];
  return all.length > 0 ? (
    <div class="panel">
      <Notice tone="error">{all.join(" ")}</Notice>
    </div>
  ) : null;
}

export function Outcome({ result: { findings, grid, skipped } }: { result: TabProbe }): VNode {
  const trials = grid.fields.flatMap((field) => field.trials);
  const unknown = trials.filter(({ observed }) => observed === "unknown").length;
  const reasons = [
    ...(grid.stopped ? [t("probe_stopped")] : []),
    ...skipped.map(({ reason }) => reason),
    ...(grid.gaps ?? []),
  ];
  const isWhole = unknown === 0 && reasons.length === 0;
  const whole = trials.length > 0 ? "probe_noFindings" : "probe_nothingToTry";
  const clean = t(isWhole ? whole : unknown < trials.length ? "probe_incomplete" : "probe_noVerdict");

  return (
    <Notice
      tone={findings.length > 0 ? "warning" : isWhole && trials.length > 0 ? "success" : "info"}
      title={findings.length > 0 ? plural("probe_findings", findings.length) : clean}
    >
      {trials.length > 0 && plural("probe_tried", trials.length)} {unknown > 0 && plural("probe_unknowns", unknown)}
      {reasons.map((reason) => (
        <p key={reason} class="probe-gap">
          {reason}
        </p>
      ))}
    </Notice>
  );
}
