// The inputs for arguments that are chosen rather than typed.
import type { VNode } from "preact";
import { useState } from "preact/hooks";
import type { KnownField } from "../../model/known-field.ts";
import { t } from "../../platform/i18n.ts";
import { splitOffset } from "../../rules/catalog/arguments.ts";
import { templatesLike } from "../../rules/values/template.ts";
import { Button } from "../Button.tsx";
import { useEditedText } from "../edited-text.ts";
import { Select, TextField } from "../fields.tsx";
import { LinesField } from "../LinesField.tsx";
import { Checkbox } from "../toggles.tsx";
import { findField, type Known, type RuleParam } from "./catalog.ts";
import { commonValues } from "./common-values.ts";
import { FieldSelect, fieldOptions } from "./FieldSelect.tsx";

export interface InputProps {
  param: RuleParam;
  known: Known;
  /** One, unless the parameter takes many. */
  values: readonly string[];
  onChange: (values: string[]) => void;
  looks: { label: string; error: string | undefined; readOnly: boolean | undefined; placeholder: string | undefined };
}

const othersIn = ({ fields, own }: Known): KnownField[] => fields.filter(({ key }) => key !== own);

/** For many fields, one menu for each and a spare one. */
export function FieldsInput({ param, known, values, onChange, looks: { label, error, readOnly } }: InputProps): VNode {
  const keys = values.filter(Boolean);
  const shown = param.many && !readOnly ? [...keys, ""] : keys.length > 0 ? keys : [""];
  return (
    <>
      {shown.map((key, at) => (
        <FieldSelect
          key={at}
          label={at === 0 ? label : `${label} (${at + 1})`}
          error={at === 0 ? error : undefined}
          disabled={readOnly}
          none={param.optional || at > 0 ? t("ui_nothingChosen") : undefined}
          fields={othersIn(known)}
          value={key}
          onChange={(chosen) => onChange(shown.with(at, chosen).filter(Boolean))}
        />
      ))}
    </>
  );
}

/** A number or a date is typed, and a field is chosen. A date field may be moved by some days. */
export function LimitInput({ param, known, values: [value = ""], onChange, looks }: InputProps): VNode {
  const isDate = param.type === "date";
  const [{ key, days }, setParts] = useEditedText(value, (arg) => {
    const offset = findField(known, arg) || !isDate ? undefined : splitOffset(arg);
    return { key: findField(known, offset?.key ?? arg)?.key, days: String(offset?.days ?? "") };
  });

  function set(changedKey: string | undefined, changedDays: string, typed = ""): void {
    const offset = /^-?\d+$/.test(changedDays) && Number(changedDays) ? changedDays.replace(/^(?=\d)/, "+") : "";
    const arg = changedKey === undefined ? typed : changedKey + offset;
    setParts({ key: changedKey, days: changedDays }, arg);
    onChange([arg]);
  }

  const fields = fieldOptions(othersIn(known));
  return (
    <>
      {key === undefined && (
        <TextField
          {...looks}
          suggestions={commonValues(param.type)}
          value={value}
          onChange={(text) => set(undefined, "", text)}
        />
      )}
      {(fields.length > 0 || key !== undefined) && (
        <Select
          label={key === undefined ? t("ui_orField") : looks.label}
          disabled={looks.readOnly}
          options={[{ value: "", label: t("ui_nothingChosen") }, ...fields]}
          value={key ?? ""}
          onChange={(chosen) => set(chosen || undefined, days)}
        />
      )}
      {key !== undefined && isDate && (
        <TextField
          class="narrow"
          label={t("ui_daysLater")}
          error={/^(?:-?\d{0,6})$/.test(days) ? undefined : t("ui_daysWhole")}
          readOnly={looks.readOnly}
          value={days}
          onChange={(typed) => set(key, typed.replace("+", "").trim())}
        />
      )}
    </>
  );
}

/** A choice's options by their wording. A value that the rule has and the page has not stays in view. */
export function ChoicesInput(props: InputProps & { choices: NonNullable<KnownField["choices"]> }): VNode {
  const { param, choices, onChange, looks } = props;
  const values = props.values.filter((value, _, all) => value !== "" || all.length > 1);
  const strays = values.filter((value) => !choices.some((choice) => choice.value === value));
  const all = [...choices, ...strays.map((value) => ({ value, text: t("ui_notAnOption", { value }) }))];
  if (!param.many) {
    const options = [...(values[0] ? [] : [{ value: "", text: t("ui_chooseOption") }]), ...all];
    return (
      <Select
        label={looks.label}
        error={looks.error}
        disabled={looks.readOnly}
        options={options.map(({ value, text }) => ({ value, label: text }))}
        value={values[0] ?? ""}
        onChange={(value) => onChange([value])}
      />
    );
  }
  return (
    <fieldset class="field wide">
      <legend class="field-label">{looks.label}</legend>
      <div class="option-boxes">
        {all.map(({ value, text }) => (
          <Checkbox
            key={value}
            label={text}
            disabled={looks.readOnly}
            checked={values.includes(value)}
            onChange={(on) => onChange(on ? [...values, value] : values.filter((other) => other !== value))}
          />
        ))}
      </div>
      {looks.error && <p class="field-error">{looks.error}</p>}
    </fieldset>
  );
}

/** One example fills in its likeliest template. Any other that it suggests is a click away. */
export function TemplatesInput({ values, onChange, looks }: InputProps): VNode {
  const [{ example, added }, setOffer] = useState({ example: "", added: "" });
  const proposed = templatesLike(example);

  /** Only the template that the example itself brought makes way. */
  function take(typed: string, template = ""): void {
    const kept = values.filter((other) => other !== "" && other !== added);
    const isNew = template !== "" && !kept.includes(template);
    setOffer({ example: typed, added: isNew ? template : "" });
    onChange(isNew ? [...kept, template] : kept);
  }

  return (
    <>
      {!looks.readOnly && (
        <TextField
          label={t("ui_oneExample")}
          placeholder="PO-123456"
          value={example}
          onChange={(typed) => take(typed, templatesLike(typed)[0])}
        />
      )}
      <LinesField code {...looks} hint={t("ui_onePerLine")} value={values} onChange={onChange} />
      {proposed
        .filter((template) => !values.includes(template))
        .map((template) => (
          <Button key={template} small class="offer" onClick={() => take(example, template)}>
            {t("ui_useInstead", { text: template })}
          </Button>
        ))}
    </>
  );
}

export function ListInput({
  known: { lists = [], addList },
  values: [value = ""],
  onChange,
  looks,
}: InputProps): VNode {
  const names = [...new Set([value, ...lists])];
  return (
    <>
      <Select
        label={looks.label}
        error={looks.error}
        disabled={looks.readOnly}
        options={names.map((name) => ({ value: name, label: name || t("ui_chooseList") }))}
        value={value}
        onChange={(name) => onChange([name])}
      />
      {addList && !looks.readOnly && (
        <Button icon="plus" class="offer" onClick={() => addList((name) => onChange([name]))}>
          {t("ui_newList")}
        </Button>
      )}
    </>
  );
}
