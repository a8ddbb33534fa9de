import type { ComponentChildren, VNode } from "preact";
import { Icon } from "./Icon.tsx";
import { TONE_ICONS, type Tone } from "./tone.ts";

interface NoticeProps {
  tone?: Tone;
  title?: string;
  actions?: ComponentChildren;
  children?: ComponentChildren;
}

/** An error is an alert. To have another tone read out, put it in a `role="status"` element that is already there. */
export function Notice({ tone = "info", title, actions, children }: NoticeProps): VNode {
  return (
    <div class="notice" data-tone={tone} role={tone === "error" ? "alert" : undefined}>
      <Icon name={TONE_ICONS[tone]} />
      <div class="notice-body row">
        <div class="notice-text">
          {title && <p class="notice-title">{title}</p>}
          {children}
        </div>
        {actions && <div class="row">{actions}</div>}
      </div>
    </div>
  );
}
