import { t } from "../../platform/i18n.ts";
import { isUnanswered } from "./form/choices.ts";
import type { FormProbe } from "./trials/form-probe.ts";
import type { Trial } from "./trials/trial.ts";

const MOST_NAMED = 5;

function listed(names: string[]): { fields: string } {
  const all = [...new Set(names)];
  return { fields: all.slice(0, MOST_NAMED).join(", ") + (all.length > MOST_NAMED ? "…" : "") };
}

function whyUnknown({ field, sample, askedServer }: Trial, { saving }: FormProbe): Parameters<typeof t>[0] | undefined {
  if (askedServer) return "probe_gapServer";
  if (saving !== "works") return undefined;
  if (sample.excused) return "probe_gapExcused";
  return sample.value !== "" && sample.value.length < (field.facts.minLength ?? 0)
    ? "probe_gapMinLength"
    : "probe_gapUnclear";
}

function onSaving({ saving, form, refused }: FormProbe): string[] {
  if (saving === "impossible") return [t(form.mayDestroy ? "probe_gapDestructive" : "probe_gapNoSave")];
  if (saving === "died") return [t("probe_gapSaveDied")];
  if (saving !== "refused") return [];
  // Asked once the person's own values are back.
  const suspects = [...refused, ...form.choices.filter(isUnanswered)].map(({ name }) => name).concat(form.unfillable);
  return [suspects.length > 0 ? t("probe_gapRefusedBy", listed(suspects)) : t("probe_gapRefused")];
}

/** Why answers are unknown, in a sentence for each reason. */
export function gapsIn(probe: FormProbe): string[] {
  const unknown = probe.trials.filter(({ verdict, isExploratory }) => verdict.observed === "unknown" && !isExploratory);
  const byReason = [...Map.groupBy(unknown, (trial) => whyUnknown(trial, probe))];
  return [
    ...onSaving(probe),
    ...byReason.flatMap(([reason, trials]) =>
      reason && probe.saving !== "untried" ? t(reason, listed(trials.map(({ field }) => field.name))) : [],
    ),
  ];
}
