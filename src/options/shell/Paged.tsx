import type { VNode } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { figure, t } from "../../platform/i18n.ts";
import { Button } from "../../ui/Button.tsx";

interface PagedProps<Item> {
  items: readonly Item[];
  pageSize?: number;
  /** An item that has to be shown, wherever it stands. */
  reveal?: number;
  class?: string;
  /** Renders an item's `<li>`. */
  children: (item: Item, index: number) => VNode;
}

export function ShowMore({ shown, total, onMore }: { shown: number; total: number; onMore: () => void }): VNode | null {
  return shown < total ? (
    <div class="show-more row">
      <span class="muted small">{t("options_shownOf", { shown: figure(shown), total: figure(total) })}</span>
      <Button small onClick={onMore}>
        {t("options_showMore")}
      </Button>
    </div>
  ) : null;
}

/** A list that stays quick with thousands of items, by showing more only when asked. */
export function Paged<Item>({ items, pageSize = 50, reveal = -1, class: style, children }: PagedProps<Item>): VNode {
  const [limit, setLimit] = useState(pageSize);
  const list = useRef<HTMLUListElement>(null);
  const shown = items.flatMap((item, index) => (index < limit || index === reveal ? [children(item, index)] : []));

  useLayoutEffect(() => {
    if (limit === pageSize) return;
    const first = list.current?.children[limit - pageSize];
    if (!(first instanceof HTMLElement)) return;
    first.tabIndex = -1;
    first.focus({ preventScroll: true });
  }, [limit]);

  return (
    <>
      <ul ref={list} class={`plain-list ${style ?? "stack"}`}>
        {shown}
      </ul>
      <ShowMore shown={shown.length} total={items.length} onMore={() => setLimit(limit + pageSize)} />
    </>
  );
}
