import { basis as pasteBlocked } from "../../audit/checks/paste-blocked.ts";
import { FindingMaker } from "../../audit/finding.ts";
import { basis as acceptsInvalid } from "../../audit/probe-checks/probe-accepts-invalid.ts";
import { basis as notAnnounced } from "../../audit/probe-checks/probe-error-not-announced.ts";
import { basis as rejectsValid } from "../../audit/probe-checks/probe-rejects-valid.ts";
import { basis as valueAltered } from "../../audit/probe-checks/probe-value-altered.ts";
import { attribute } from "../../dom/access.ts";
import { pathOf } from "../../dom/path.ts";
import type { ProbedField, ProbeTrial } from "../../model/probe.ts";
import type { Finding } from "../../model/report.ts";
import { shortened } from "../../model/text.ts";
import { t } from "../../platform/i18n.ts";
import type { TextField } from "./form/text-field.ts";
import { carries } from "./seal/content.ts";
import type { FormProbe } from "./trials/form-probe.ts";
import type { Trial } from "./trials/trial.ts";
import { faultIn, type ProbeCheck } from "./trials/verdict.ts";
import { isCheckedByBrowser } from "./watch/observation.ts";

type Wording = Pick<Finding, "message" | "fix">;

const BASES = {
  "paste-blocked": pasteBlocked,
  "probe-accepts-invalid": acceptsInvalid,
  "probe-error-not-announced": notAnnounced,
  "probe-rejects-valid": rejectsValid,
  "probe-value-altered": valueAltered,
};
const MAX_QUOTED = 60;
const MAX_LISTED = 3;
const LEAST_UNCHECKED = 3;

function quoted(value: string): string {
  if (value.length > MAX_QUOTED) return t("probe_quotedLong", { value: value.slice(0, 20), count: value.length });
  return value ? t("probe_quoted", { value }) : t("probe_quotedEmpty");
}

function wordingOf(check: ProbeCheck, trials: [Trial, ...Trial[]]): Wording {
  const [{ field, sample, verdict }] = trials;
  const params = {
    field: field.name,
    value: quoted(sample.value),
    values: trials
      .slice(0, MAX_LISTED)
      .map((trial) => quoted(trial.sample.value))
      .join(", "),
    became: verdict.became === undefined ? t("probe_quotedOther") : quoted(verdict.became),
    rule: verdict.breaks ?? sample.breach?.rule ?? "",
  };
  switch (check) {
    case "probe-accepts-invalid":
      return { message: t(`probe_accepts_${sample.breach?.by ?? "purpose"}`, params), fix: t("probe_acceptsFix") };
    case "probe-rejects-valid":
      return {
        message: t("probe_rejects", params),
        fix: t(sample.beside ? "probe_rejectsLimitFix" : "probe_rejectsFix", params),
      };
    case "probe-value-altered":
      return verdict.breaks
        ? { message: t("probe_altersInvalid", params), fix: t("probe_altersInvalidFix", params) }
        : { message: t("probe_alters", params), fix: t("probe_altersFix") };
    case "probe-error-not-announced":
      return { message: t("probe_unannounced", params), fix: t("probe_unannouncedFix") };
  }
}

/** A page may answer a value by putting the person's own back, and no report may hold that. */
function withoutOwn(trial: Trial, ownTexts: string[]): Trial {
  const { became = "" } = trial.verdict;
  const isOwn = (own: string): boolean =>
    !carries(trial.sample.value, became) && (carries(became, own) || (became.length > 3 && carries(own, became)));
  const texts = ownTexts.filter((own) => own.length > 3 || own === trial.field.ownValue);
  return became && texts.some(isOwn) ? { ...trial, verdict: { ...trial.verdict, became: undefined } } : trial;
}

function gridRow({ sample, verdict: { observed, became } }: Trial): ProbeTrial {
  return { value: sample.value, expected: sample.breach ? "rejected" : "accepted", observed, became };
}

/**
 * The fields that send bad values, in a form whose scripts refuse none at all. That form leaves its checks to the
 * server, which is one decision and not a fault of each field.
 */
function uncheckedFields({ trials }: FormProbe): TextField[] {
  const bad = trials.filter(({ sample }) => sample.breach);
  const isByScript = ({ field, sample, verdict }: Trial): boolean =>
    verdict.observed === "rejected" && !(sample.breach?.by === "constraint" && isCheckedByBrowser(field.element));
  const fields = new Set(bad.filter(({ verdict }) => verdict.observed === "accepted").map(({ field }) => field));
  return fields.size >= LEAST_UNCHECKED && !bad.some(isByScript) ? [...fields] : [];
}

/** One finding for each field and check, and the grid. */
export function reportOn(probes: FormProbe[], ownTexts: string[]): { findings: Finding[]; fields: ProbedField[] } {
  const maker = new FindingMaker();
  const make = (check: keyof typeof BASES, field: TextField, details: Wording & Partial<Finding>): Finding =>
    maker.make(check, BASES[check], attribute(field.element, "name") || field.name, { ...details, path: field.path });
  const trials = probes
    .flatMap((probe) => probe.trials)
    .filter(({ isExploratory, verdict }) => !isExploratory || verdict.observed === "rejected")
    .map((trial) => withoutOwn(trial, ownTexts));
  const byField = [...Map.groupBy(trials, ({ field }) => field)];

  const unchecked = probes.map(uncheckedFields);
  const leftToServer = unchecked.flatMap(([first, ...others]) => {
    if (!first) return [];
    const fields = [first, ...others].map(({ name }) => name).join(", ");
    const message = t("probe_acceptsAll", { count: others.length + 1, fields: shortened(fields, 300) });
    return make("probe-accepts-invalid", first, {
      message,
      fix: t("probe_acceptsAllFix"),
      related: others.map(({ path }) => path),
    });
  });
  const faults = byField.flatMap(([field, own]) =>
    [...Map.groupBy(own, ({ sample, verdict }) => faultIn(sample, verdict))].flatMap(([check, shown]) => {
      if (!check || (check === "probe-accepts-invalid" && unchecked.flat().includes(field))) return [];
      const error = shown[0]?.verdict.unannounced;
      const related = error?.isConnected ? [pathOf(error)] : [];
      return make(check, field, { ...wordingOf(check, shown as [Trial]), related });
    }),
  );
  const pastes = probes
    .flatMap((probe) => probe.pasteBlockers)
    .map((field) =>
      make("paste-blocked", field, { message: t("probe_paste", { field: field.name }), fix: t("probe_pasteFix") }),
    );
  return {
    findings: [...leftToServer, ...faults, ...pastes],
    fields: byField.map(([{ path, name }, own]) => ({ path, name, trials: own.map(gridRow) })),
  };
}
