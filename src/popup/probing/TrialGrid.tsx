import type { VNode } from "preact";
import type { ProbedField, ProbeTrial } from "../../model/probe.ts";
import { plural, t } from "../../platform/i18n.ts";
import { send } from "../../platform/send.ts";
import { isSurprise } from "../../reports/outline.ts";
import { Badge } from "../../ui/Badge.tsx";
import { Button } from "../../ui/Button.tsx";

function TrialRow({ trial }: { trial: ProbeTrial }): VNode {
  const { value, expected, observed, became } = trial;
  return (
    <tr>
      <th scope="row">{value ? <code>{value}</code> : <span class="muted">{t("probe_empty")}</span>}</th>
      <td>{t(`probe_${expected}`)}</td>
      <td>
        {isSurprise(trial) ? (
          <Badge tone="warning" icon="warning">
            {t(`probe_${observed}`)}
          </Badge>
        ) : (
          t(`probe_${observed}`)
        )}
        {became !== undefined && <code class="probe-became">{became || t("probe_empty")}</code>}
      </td>
    </tr>
  );
}

function FieldTrials({ tabId, field: { name, path, trials } }: { tabId: number; field: ProbedField }): VNode {
  const surprises = trials.filter(isSurprise).length;
  const isKnown = trials.every(({ observed }) => observed !== "unknown");
  return (
    <details class="probe-field" open={surprises > 0}>
      <summary>
        <span class="grow">{name}</span>
        {surprises > 0 ? (
          <Badge tone="warning">{plural("probe_surprises", surprises)}</Badge>
        ) : (
          <Badge tone={isKnown ? "success" : "neutral"}>
            {t(isKnown ? "probe_asExpected" : "probe_partlyUnknown")}
          </Badge>
        )}
      </summary>
      <table aria-label={name}>
        <thead>
          <tr>
            <th scope="col">{t("probe_value")}</th>
            <th scope="col">{t("probe_expected")}</th>
            <th scope="col">{t("probe_observed")}</th>
          </tr>
        </thead>
        <tbody>
          {trials.map((trial) => (
            <TrialRow key={trial.value} trial={trial} />
          ))}
        </tbody>
      </table>
      <Button variant="ghost" small icon="target" onClick={() => send("highlight", { tabId, paths: [path] })}>
        {t("popup_showInPage")}
      </Button>
    </details>
  );
}

/** Each field's values: what was expected of the page, and what it did. */
export function TrialGrid({ tabId, fields }: { tabId: number; fields: ProbedField[] }): VNode | null {
  if (fields.length === 0) return null;
  return (
    <div>
      {fields.map((field) => (
        <FieldTrials key={field.path.join()} tabId={tabId} field={field} />
      ))}
    </div>
  );
}
