import type { VNode } from "preact";
import { useState } from "preact/hooks";
import type { KnownField } from "../../model/known-field.ts";
import { t } from "../../platform/i18n.ts";
import { type FieldProps, Select, TextField } from "../fields.tsx";

/** No key holds a line break. */
const BY_NAME = "\n";

/** Two fields may have the same label, and then their keys tell them apart. */
export function fieldOptions(fields: readonly KnownField[]): { value: string; label: string }[] {
  const namesakes = Map.groupBy(fields, ({ title }) => title);
  return fields.map(({ key, title }) => ({
    value: key,
    label: namesakes.get(title)?.[1] ? `${title} (${key})` : title,
  }));
}

interface FieldSelectProps extends FieldProps {
  fields: readonly KnownField[];
  value: string;
  onChange: (key: string) => void;
  /** What choosing no field is called, where that may be done. */
  none?: string | undefined;
}

/** A field is chosen by its wording. One that is not known here can still be named by its key. */
export function FieldSelect({ fields, value, onChange, none, ...looks }: FieldSelectProps): VNode {
  const [typed, setTyped] = useState<string>();
  const isUnknown = value !== "" && !fields.some(({ key }) => key === value);
  const options = [
    ...(value === "" || none ? [{ value: "", label: none ?? t("ui_chooseField") }] : []),
    ...fieldOptions(fields),
    ...(isUnknown ? [{ value, label: value }] : []),
    { value: BY_NAME, label: t("ui_fieldByName") },
  ];

  function choose(key: string): void {
    setTyped(key === BY_NAME ? "" : undefined);
    if (key !== BY_NAME) onChange(key);
  }

  function type(text: string): void {
    setTyped(text);
    if (text.trim()) onChange(text.trim());
  }

  return (
    <>
      <Select {...looks} options={options} value={typed === undefined ? value : BY_NAME} onChange={choose} />
      {typed !== undefined && (
        <TextField
          code
          label={t("ui_fieldName")}
          hideLabel={looks.hideLabel}
          placeholder={looks.hideLabel ? t("ui_fieldName") : undefined}
          value={typed}
          onChange={type}
        />
      )}
    </>
  );
}
