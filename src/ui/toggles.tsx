import type { ComponentChildren, VNode } from "preact";
import { useId } from "preact/hooks";
import type { Tone } from "./tone.ts";

interface ToggleProps {
  label: ComponentChildren;
  hint?: ComponentChildren;
  checked: boolean;
  disabled?: boolean;
  onChange: (checked: boolean) => void;
}

function Toggle({ label, hint, checked, disabled, onChange, role }: ToggleProps & { role?: "switch" }): VNode {
  const id = useId();
  return (
    <div class="toggle">
      <input
        id={id}
        type="checkbox"
        role={role}
        checked={checked}
        disabled={disabled}
        aria-describedby={hint ? `${id}-hint` : undefined}
        onChange={(event) => onChange(event.currentTarget.checked)}
      />
      <label for={id}>{label}</label>
      {hint && (
        <p id={`${id}-hint`} class="field-hint">
          {hint}
        </p>
      )}
    </div>
  );
}

/** For a choice that takes effect later, with a Save or Apply button. */
export function Checkbox(props: ToggleProps): VNode {
  return <Toggle {...props} />;
}

/** For a choice that takes effect at once. */
export function Switch(props: ToggleProps): VNode {
  return <Toggle {...props} role="switch" />;
}

interface SegmentedProps<Value extends string> {
  label: string;
  hideLabel?: boolean;
  hint?: string;
  value: Value;
  options: readonly { value: Value; label: string; tone?: Tone }[];
  disabled?: boolean;
  onChange: (value: Value) => void;
}

/** Radio buttons for two to four short choices. */
export function Segmented<Value extends string>(props: SegmentedProps<Value>): VNode {
  const { label, hideLabel, hint, value, options, disabled, onChange } = props;
  const id = useId();
  return (
    <fieldset disabled={disabled} aria-describedby={hint ? id : undefined}>
      <legend class={hideLabel ? "visually-hidden" : "field-label"}>{label}</legend>
      <div class="segments">
        {options.map((option) => (
          <label key={option.value} class="segment" data-tone={option.tone ?? "brand"}>
            <input
              type="radio"
              name={id}
              value={option.value}
              checked={option.value === value}
              onChange={() => onChange(option.value)}
            />
            {option.label}
          </label>
        ))}
      </div>
      {hint && (
        <p id={id} class="field-hint">
          {hint}
        </p>
      )}
    </fieldset>
  );
}
