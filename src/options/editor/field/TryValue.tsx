import type { VNode } from "preact";
import { useMemo, useState } from "preact/hooks";
import type { Working } from "../../../engine/workings.ts";
import type { KnownField } from "../../../model/known-field.ts";
import type { ExampleValue } from "../../../model/profile.ts";
import { t, translate } from "../../../platform/i18n.ts";
import { Select, TextField } from "../../../ui/fields.tsx";
import { LinesField } from "../../../ui/LinesField.tsx";
import { choicesOf } from "../../../ui/rules/catalog.ts";
import { Checkbox } from "../../../ui/toggles.tsx";
import { useEditing } from "../context.ts";
import { at, orElse } from "../draft/slot.ts";
import { titleIn, useKnownFields } from "../form/known-fields.ts";
import { Verdict, type VerdictText } from "../parts/Verdict.tsx";
import { explainRuleError } from "../problems.ts";
import { Examples } from "./Examples.tsx";
import type { FieldProps } from "./props.ts";
import { type Outcome, prepareTrial, type Samples, type Trial } from "./trial.ts";

type Sample = string | string[] | File[];

function SampleInput({
  input,
  value,
  onChange,
}: {
  input: Trial["input"];
  value: Sample;
  onChange: (value: Sample) => void;
}): VNode {
  const label = t("options_tryValue");
  switch (input) {
    case "text":
      return <TextField label={label} value={value as string} onChange={onChange} />;
    case "list":
      return <LinesField label={label} hint={t("ui_onePerLine")} value={value as string[]} onChange={onChange} />;
    case "tick":
      return (
        <Checkbox
          label={t("options_tryTicked")}
          checked={value.length > 0}
          onChange={(on) => onChange(on ? ["on"] : [])}
        />
      );
    case "file":
      return (
        <label class="field field-label">
          {t("options_tryFile")}
          <input type="file" class="input" onChange={(event) => onChange([...(event.currentTarget.files ?? [])])} />
        </label>
      );
  }
}

interface OtherInputProps {
  label: string;
  choices: KnownField["choices"];
  value: string;
  onChange: (value: string) => void;
}

function OtherInput({ choices, ...props }: OtherInputProps): VNode {
  if (!choices) return <TextField {...props} />;
  const options = [{ value: "", text: t("options_emptyValue") }, ...choices];
  return <Select {...props} options={options.map(({ value, text }) => ({ value, label: text }))} />;
}

/** "59 = 60 is false." */
function inWords({ result, sides }: Working): string {
  const [left, sign, right] = sides ?? [];
  if (typeof result === "string") return t(result === "waits" ? "options_formulaWaits" : "options_formulaFails");
  const figures = left === undefined || right === undefined ? t("ruleParam_formula") : `${left} ${sign} ${right}`;
  return t(result ? "options_formulaTrue" : "options_formulaFalse", { figures });
}

function verdictOn(outcome: Outcome, value: Sample): VerdictText {
  if (outcome === "not-checked") return { tone: "neutral", text: t("options_tryNotChecked") };
  if (outcome === "passes")
    return { tone: "success", text: t(value.length > 0 ? "options_tryPasses" : "options_tryEmptyPasses") };
  return { tone: value.length > 0 ? "error" : "neutral", text: outcome.message };
}

/** The verdict of the real engine on whatever is typed. Nothing typed here is kept, unless it is made an example. */
export function TryValue({ form, fieldKey, field }: FieldProps): VNode {
  const { profile } = useEditing();
  const [samples, setSamples] = useState<Partial<Record<Trial["input"], Sample>>>({});
  const [otherValues, setOtherValues] = useState<ReadonlyMap<string, string>>(new Map());
  const [columnValues, setColumnValues] = useState<Samples["columns"]>(new Map());
  const { fields } = useKnownFields();
  const prepared = useMemo(
    () => prepareTrial(profile, form, fieldKey, fields, translate),
    [profile, form, fieldKey, fields],
  );
  const trial = "error" in prepared ? undefined : prepared;
  const { input = "text", others = [], columns = [] } = trial ?? {};
  const value = samples[input] ?? (input === "text" ? "" : []);
  const { outcome, workings = [] } = trial?.judge({ value, others: otherValues, columns: columnValues }) ?? {};
  const canBeExample = outcome && outcome !== "not-checked" && input !== "file" && value.length > 0;

  return (
    <div class="try-box stack">
      <SampleInput input={input} value={value} onChange={(changed) => setSamples({ ...samples, [input]: changed })} />
      {others.map((key) => (
        <OtherInput
          key={key}
          label={t("options_tryOther", { field: titleIn(fields, key) })}
          choices={choicesOf({ fields }, key)}
          value={otherValues.get(key) ?? ""}
          onChange={(text) => setOtherValues(new Map(otherValues).set(key, text))}
        />
      ))}
      {columns.map((key) => (
        <LinesField
          key={key}
          label={t(fieldKey.includes("*") ? "options_tryEarlierRows" : "options_tryRows", {
            field: titleIn(fields, key),
          })}
          hint={t("ui_onePerLine")}
          value={columnValues.get(key) ?? []}
          onChange={(lines) => setColumnValues(new Map(columnValues).set(key, lines))}
        />
      ))}
      {workings.map((working, index) => (
        <p key={index} class="working small">
          {inWords(working)}
        </p>
      ))}
      <Verdict
        verdict={
          "error" in prepared
            ? { tone: "warning", text: explainRuleError(prepared.error, form) }
            : verdictOn(outcome ?? "passes", value)
        }
      />
      {trial?.asksServer && <p class="muted small">{t("options_tryNoServer")}</p>}
      <Examples
        slot={orElse(at(field, "examples"), {})}
        candidate={
          canBeExample ? { kind: outcome === "passes" ? "valid" : "invalid", value: value as ExampleValue } : undefined
        }
      />
    </div>
  );
}
