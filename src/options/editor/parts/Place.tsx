import type { ComponentChildren, VNode } from "preact";
import { Badge } from "../../../ui/Badge.tsx";
import { Icon } from "../../../ui/Icon.tsx";
import type { KeyPath } from "../../changes/diff.ts";
import { useProblem } from "../context.ts";

/** Marks where a part of the profile is edited, so that `goTo` can find it. */
export function Place({ path, children }: { path: KeyPath; children: ComponentChildren }): VNode {
  return (
    <div class="stack" data-place={JSON.stringify(path)} tabIndex={-1}>
      {children}
    </div>
  );
}

/** Opens and focuses the nearest marked place around a path. */
export function goTo(path: KeyPath): void {
  const places = [...document.querySelectorAll<HTMLElement>("[data-place]")];
  const nearest = path
    .map((_, index) => places.find(({ dataset }) => dataset.place === JSON.stringify(path.slice(0, index + 1))))
    .findLast(Boolean);
  if (!nearest) return;
  for (let fold = nearest.closest("details"); fold; fold = fold.parentElement?.closest("details") ?? null) {
    fold.open = true;
  }
  nearest.scrollIntoView({ block: "center" });
  (nearest.querySelector<HTMLElement>("[aria-invalid=true]") ?? nearest).focus();
}

/** For a problem that belongs to no single control. */
export function ProblemText({ path }: { path: KeyPath }): VNode | null {
  const problem = useProblem(path);
  return problem ? <p class="field-error">{problem}</p> : null;
}

interface FoldProps {
  title: string;
  /** Shown beside the title, so that nothing that is set goes unseen. */
  count?: number;
  intro?: string;
  children: ComponentChildren;
}

/** Settings that most people never need. */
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
