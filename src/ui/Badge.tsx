import type { ComponentChildren, VNode } from "preact";
import { Icon, type IconName } from "./Icon.tsx";
import type { Tone } from "./tone.ts";

interface BadgeProps {
  tone?: Tone;
  icon?: IconName;
  children: ComponentChildren;
}

export function Badge({ tone = "neutral", icon, children }: BadgeProps): VNode {
  return (
    <span class="badge" data-tone={tone}>
      {icon && <Icon name={icon} />}
      {children}
    </span>
  );
}
