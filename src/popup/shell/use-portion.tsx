import type { RefObject, VNode } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { plural } from "../../platform/i18n.ts";
import { Button } from "../../ui/Button.tsx";

const STEP = 100;

interface Portion<Item> {
  shown: Item[];
  /** The button that adds more, while any are left. */
  more: VNode | false;
  /** For an element around the items, each of which holds one element marked `data-portion={name}`. */
  holder: RefObject<HTMLDivElement | null>;
}

/** Renders a long list bit by bit, so that thousands of rows cost nothing until they are asked for. */
export function usePortion<Item>(name: string, items: readonly Item[], first: number): Portion<Item> {
  const [limit, setLimit] = useState(first);
  const holder = useRef<HTMLDivElement>(null);
  const left = items.length - limit;

  // Reading goes on at the first of the new items.
  useLayoutEffect(() => {
    if (limit > first) holder.current?.querySelectorAll<HTMLElement>(`[data-portion=${name}]`)[limit - STEP]?.focus();
  }, [limit]);

  const more = left > 0 && (
    <Button small variant="ghost" icon="chevronDown" class="show-more" onClick={() => setLimit(limit + STEP)}>
      {plural("popup_showMore", left)}
    </Button>
  );
  return { shown: items.slice(0, limit), more, holder };
}
