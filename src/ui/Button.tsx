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

export function IconButton({ label, ...rest }: ButtonProps & { icon: IconName; label: string }): VNode {
  return <Button variant="ghost" class="icon-button" aria-label={label} title={label} {...rest} />;
}
