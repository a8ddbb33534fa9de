import type { ComponentChildren, VNode } from "preact";
import { Badge } from "../../ui/Badge.tsx";
import { Icon } from "../../ui/Icon.tsx";

interface FoldProps {
  title: string;
  /** Shown beside the title, so that nothing that is set goes unseen. */
  count?: number;
  intro?: string;
  children: ComponentChildren;
}

/** What most people never need to see. */
export function Fold({ title, count, intro, children }: FoldProps): VNode {
  return (
    <details class="fold">
      <summary>
        <Icon name="chevronRight" />
        {title} {count ? <Badge tone="brand">{count}</Badge> : null}
      </summary>
      <div class="stack">
        {intro && <p class="muted small">{intro}</p>}
        {children}
      </div>
    </details>
  );
}

export function countSet(...values: unknown[]): number {
  return values.filter((value) => (Array.isArray(value) ? value.length > 0 : value)).length;
}
