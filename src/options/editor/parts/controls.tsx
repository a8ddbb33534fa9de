import type { VNode } from "preact";
import { useLayoutEffect, useState } from "preact/hooks";
import { t, translate } from "../../../platform/i18n.ts";
import { TextField, type TextFieldProps } from "../../../ui/fields.tsx";
import { LinesField } from "../../../ui/LinesField.tsx";
import { Checkbox } from "../../../ui/toggles.tsx";
import { useEditing, useProblem } from "../context.ts";
import type { Slot } from "../draft/slot.ts";
import { Place } from "./Place.tsx";

type Looks = Partial<Pick<TextFieldProps, "label" | "hint" | "placeholder" | "code" | "inputMode" | "suggestions">>;

export function labelOf({ path }: Pick<Slot<unknown>, "path">): string {
  return translate(`options_key_${path.at(-1)}`);
}

function useBinding<Value>(slot: Slot<Value>): {
  label: string;
  value: Value;
  error?: string;
  readOnly: boolean;
  onChange: (value: Value) => void;
} {
  const { value, readOnly, set, path } = slot;
  return { label: labelOf(slot), value, readOnly, onChange: set, error: useProblem(path) };
}

export function TextControl({ slot, ...looks }: Looks & { slot: Slot<string> }): VNode {
  return (
    <Place path={slot.path}>
      <TextField {...useBinding(slot)} {...looks} />
    </Place>
  );
}

export function LinesControl({ slot, ...looks }: Looks & { slot: Slot<string[]> }): VNode {
  return (
    <Place path={slot.path}>
      <LinesField {...useBinding(slot)} {...looks} />
    </Place>
  );
}

export function CheckControl({ slot, hint }: { slot: Slot<boolean>; hint: string }): VNode {
  return (
    <Checkbox label={labelOf(slot)} hint={hint} checked={slot.value} disabled={slot.readOnly} onChange={slot.set} />
  );
}

interface KeyControlProps extends Looks {
  label: string;
  value: string;
  /** The record that the key belongs to. */
  record: Pick<Slot<object>, "value" | "readOnly">;
  onRename: (key: string) => void;
}

/** Renames once the control is left, since a half-typed key could be another entry's. */
export function KeyControl({ value, record, onRename, ...looks }: KeyControlProps): VNode {
  const [typed, setTyped] = useState<string>();
  const key = typed?.trim() ?? value;
  const isTaken = key !== value && Object.hasOwn(record.value, key);
  const { holdText } = useEditing();
  useLayoutEffect(() => (key === value ? undefined : holdText()), [key === value]);

  function commit(): void {
    if (isTaken) return;
    setTyped(undefined);
    if (key && key !== value) onRename(key);
  }

  return (
    <TextField
      {...looks}
      value={typed ?? value}
      readOnly={record.readOnly}
      error={isTaken ? t("options_keyTaken", { key, old: value }) : undefined}
      onChange={setTyped}
      onBlur={commit}
      onKeyDown={(event) => event.key === "Enter" && commit()}
    />
  );
}
