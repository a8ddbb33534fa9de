import type { ComponentChildren, VNode } from "preact";
import { figure } from "../../platform/i18n.ts";
import { Badge } from "../../ui/Badge.tsx";
import type { Tone } from "../../ui/tone.ts";
import { Paged } from "../shell/Paged.tsx";

interface GroupProps<Item> {
  title: string;
  tone: Tone;
  items: Item[];
  children: (item: Item) => ComponentChildren;
}

export function Group<Item>({ title, tone, items, children }: GroupProps<Item>): VNode | null {
  if (items.length === 0) return null;
  return (
    <div class="stack">
      <h3 class="row">
        {title}
        <Badge tone={tone}>{figure(items.length)}</Badge>
      </h3>
      <Paged items={items} pageSize={10} class="boxed-list">
        {(item, index) => <li key={index}>{children(item)}</li>}
      </Paged>
    </div>
  );
}
