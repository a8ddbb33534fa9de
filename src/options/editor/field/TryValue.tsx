import type { VNode } from "preact";
import { useMemo, useState } from "preact/hooks";
import type { ExampleValue } from "../../../model/profile.ts";
import { t, translate } from "../../../platform/i18n.ts";
import { TextField } from "../../../ui/fields.tsx";
import { LinesField } from "../../../ui/LinesField.tsx";
import { Checkbox } from "../../../ui/toggles.tsx";
import { fieldTitle } from "../../wording/titles.ts";
import { useEditing } from "../context.ts";
import { at, orElse } from "../draft/slot.ts";
import { Verdict, type VerdictText } from "../parts/Verdict.tsx";
import { explainRuleError } from "../problems.ts";
import { Examples } from "./Examples.tsx";
import type { FieldProps } from "./FieldEditor.tsx";
import { type Outcome, prepareTrial, type Trial } from "./trial.ts";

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
  const prepared = useMemo(() => prepareTrial(profile, form, fieldKey, translate), [profile, form, fieldKey]);
  const trial = "error" in prepared ? undefined : prepared;
  const { input = "text", others = [] } = trial ?? {};
  const value = samples[input] ?? (input === "text" ? "" : []);
  const data = Object.fromEntries([...others.map((key) => [key, otherValues.get(key) ?? ""]), [fieldKey, value]]);
  const outcome = trial?.judge(data);
  const canBeExample = outcome && outcome !== "not-checked" && input !== "file" && value.length > 0;

  return (
    <div class="try-box stack">
      <SampleInput input={input} value={value} onChange={(changed) => setSamples({ ...samples, [input]: changed })} />
      {others.map((key) => (
        <TextField
          key={key}
          label={t("options_tryOther", { field: fieldTitle(form, key) })}
          value={otherValues.get(key) ?? ""}
          onChange={(text) => setOtherValues(new Map(otherValues).set(key, text))}
        />
      ))}
      <Verdict
        verdict={
          "error" in prepared
            ? { tone: "warning", text: explainRuleError(prepared.error, form) }
            : verdictOn(prepared.judge(data), value)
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
