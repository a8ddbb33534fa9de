import { memo } from "../../model/memo.ts";
import type { PageNode } from "../../model/snapshot.ts";

const indexOf = memo((nodes: readonly PageNode[]) => {
  const index = new Map<string, PageNode[]>();
  for (const node of nodes)
    for (const name of node.attributes.keys()) if (!index.get(name)?.push(node)) index.set(name, [node]);
  return index;
});

/** The nodes of one of the page's lists, by the attributes that they have. */
export function byAttribute<Node extends PageNode>(nodes: readonly Node[]): ReadonlyMap<string, Node[]> {
  return indexOf(nodes) as Map<string, Node[]>;
}

/** Most checks concern few fields, and this spares each of them going through all. */
export function having<Node extends PageNode>(nodes: readonly Node[], attribute: string): Node[] {
  return byAttribute(nodes).get(attribute) ?? [];
}
