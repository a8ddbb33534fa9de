import type { ComponentChildren, VNode } from "preact";
import type { KeyPath } from "../../changes/key-path.ts";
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
