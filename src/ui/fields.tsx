import type { ComponentChildren, Ref, VNode } from "preact";
import { useId } from "preact/hooks";

export interface FieldProps {
  label: string;
  /** Keeps the label for screen readers only, where the surroundings already say it. */
  hideLabel?: boolean;
  hint?: ComponentChildren;
  error?: string;
  disabled?: boolean;
  class?: string;
}

interface ControlAttributes {
  id: string;
  class: string;
  disabled?: boolean;
  "aria-invalid"?: true;
  "aria-describedby"?: string;
}

/** Ties a label, a hint and an error to one control. */
export function Field({
  field,
  children,
}: {
  field: FieldProps;
  children: (control: ControlAttributes) => VNode;
}): VNode {
  const { label, hideLabel, hint, error, disabled } = field;
  const id = useId();
  const describedBy = [error && `${id}-error`, hint && `${id}-hint`].filter(Boolean).join(" ");
  return (
    <div class={field.class ? `field ${field.class}` : "field"}>
      <label for={id} class={hideLabel ? "visually-hidden" : "field-label"}>
        {label}
      </label>
      {children({
        id,
        class: "input",
        disabled,
        "aria-invalid": error ? true : undefined,
        "aria-describedby": describedBy || undefined,
      })}
      {error && (
        <p id={`${id}-error`} class="field-error">
          {error}
        </p>
      )}
      {hint && (
        <p id={`${id}-hint`} class="field-hint">
          {hint}
        </p>
      )}
    </div>
  );
}

interface TextProps<Control extends HTMLElement> extends FieldProps {
  value: string;
  /** Called with each keystroke. */
  onChange: (value: string) => void;
  onBlur?: () => void;
  onKeyDown?: (event: KeyboardEvent) => void;
  placeholder?: string;
  /** Monospace, and no spelling check. */
  code?: boolean;
  readOnly?: boolean;
  required?: boolean;
  autofocus?: boolean;
  inputRef?: Ref<Control>;
}

export type Suggestion = string | { value: string; label?: string };

export interface TextFieldProps extends TextProps<HTMLInputElement> {
  type?: "text" | "search" | "email" | "date";
  inputMode?: "numeric" | "email" | "url";
  autocomplete?: string;
  /** Offered in a list under the field; any other text may still be typed. */
  suggestions?: readonly Suggestion[];
}

function textAttributes<Control extends HTMLElement>(props: TextProps<Control>): object {
  const { value, onChange, onBlur, onKeyDown, placeholder, code, readOnly, required, autofocus, inputRef } = props;
  return {
    ...{ value, onBlur, onKeyDown, placeholder, readOnly, autofocus },
    ref: inputRef,
    onInput: (event: { currentTarget: { value: string } }) => onChange(event.currentTarget.value),
    spellcheck: code ? false : undefined,
    "aria-required": required,
    "data-code": code || undefined,
  };
}

export function TextField(props: TextFieldProps): VNode {
  const { type = "text", inputMode, autocomplete = "off" } = props;
  const suggestions = props.suggestions?.length ? props.suggestions : undefined;
  const attributes = (id: string): object => ({ type, inputMode, autocomplete, list: suggestions && `${id}-list` });
  return (
    <Field field={props}>
      {(control) => (
        <>
          <input {...control} {...attributes(control.id)} {...textAttributes(props)} />
          {suggestions && (
            <datalist id={`${control.id}-list`}>
              {suggestions.map((suggestion, index) => (
                <option key={index} {...(typeof suggestion === "string" ? { value: suggestion } : suggestion)} />
              ))}
            </datalist>
          )}
        </>
      )}
    </Field>
  );
}

export function TextArea(props: TextProps<HTMLTextAreaElement> & { rows?: number }): VNode {
  return (
    <Field field={props}>
      {(control) => <textarea {...control} {...textAttributes(props)} rows={props.rows ?? 4} />}
    </Field>
  );
}

interface SelectProps<Value extends string> extends FieldProps {
  value: Value;
  options: readonly { value: Value; label: string; group?: string }[];
  onChange: (value: Value) => void;
}

export function Select<Value extends string>(props: SelectProps<Value>): VNode {
  const { value, options, onChange } = props;
  return (
    <Field field={props}>
      {(control) => (
        <select {...control} value={value} onChange={(event) => onChange(event.currentTarget.value as Value)}>
          {[...Map.groupBy(options, ({ group }) => group)].map(([group, members]) => {
            const items = members.map((option) => (
              <option key={option.value} value={option.value}>
                {option.label}
              </option>
            ));
            return group ? (
              <optgroup key={group} label={group}>
                {items}
              </optgroup>
            ) : (
              items
            );
          })}
        </select>
      )}
    </Field>
  );
}
