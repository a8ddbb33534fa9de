import type { ComponentChildren, VNode } from "preact";
import { Icon, type IconName } from "./Icon.tsx";
import type { Tone } from "./tone.ts";

interface EmptyStateProps {
  icon: IconName;
  tone?: Tone;
  title: string;
  actions?: ComponentChildren;
  children?: ComponentChildren;
}

export function EmptyState({ icon, tone = "brand", title, actions, children }: EmptyStateProps): VNode {
  return (
    <div class="empty-state stack" data-tone={tone}>
      <Icon name={icon} />
      <h2>{title}</h2>
      {children && <div class="muted">{children}</div>}
      {actions && <div class="row">{actions}</div>}
    </div>
  );
}
