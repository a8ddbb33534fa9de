import type { VNode } from "preact";
import type { TabProbe } from "../../model/requests/probe.ts";
import { plural, t } from "../../platform/i18n.ts";
import { Notice } from "../../ui/Notice.tsx";

export function Outcome({ result: { findings, grid, skipped } }: { result: TabProbe }): VNode {
  const trials = grid.fields.flatMap((field) => field.trials);
  const unknown = trials.filter(({ observed }) => observed === "unknown").length;
  const isWhole = trials.length > 0 && unknown === 0 && !grid.stopped;
  const clean = t(trials.length > 0 || grid.stopped ? "probe_noFindings" : "probe_nothingToTry");

  return (
    <>
      <Notice
        tone={findings.length > 0 ? "warning" : isWhole ? "success" : "info"}
        title={findings.length > 0 ? plural("probe_findings", findings.length) : clean}
      >
        {[
          trials.length > 0 && plural("probe_tried", trials.length),
          unknown > 0 && plural("probe_unknowns", unknown),
          grid.stopped && t("probe_stopped"),
          ...skipped.map(({ reason }) => reason),
        ]
          .filter(Boolean)
          .join(" ")}
      </Notice>
      {grid.lost && <Notice tone="error">{t("probe_lost", { fields: grid.lost.join(", ") })}</Notice>}
    </>
  );
}
