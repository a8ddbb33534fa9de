import type { ComponentProps, VNode } from "preact";
import { Icon, type IconName } from "./Icon.tsx";

export interface ButtonProps extends Omit<ComponentProps<"button">, "class" | "icon"> {
  variant?: "primary" | "secondary" | "ghost" | "danger";
  small?: boolean;
  icon?: IconName;
  /** Shows a spinner and ignores clicks, but keeps the focus, which `disabled` would drop. */
  busy?: boolean;
  class?: string;
}

export function Button({ variant, small, icon, busy, class: extra, onClick, children, ...rest }: ButtonProps): VNode {
  return (
    <button
      type="button"
      class={extra ? `button ${extra}` : "button"}
      data-variant={variant}
      data-small={small || undefined}
      aria-disabled={busy || undefined}
      onClick={busy ? (event) => event.preventDefault() : onClick}
      {...rest}
    >
      {busy ? <span class="spinner" /> : icon && <Icon name={icon} />}
      {children}
    </button>
  );
}

/** It ignores the second click of a double click, which after a removal lands on the next row's button. */
export function IconButton({ label, onClick, ...rest }: ButtonProps & { icon: IconName; label: string }): VNode {
  const once: ButtonProps["onClick"] = (event) => (event.detail > 1 ? undefined : onClick?.(event));
  return <Button variant="ghost" class="icon-button" aria-label={label} title={label} onClick={once} {...rest} />;
}
