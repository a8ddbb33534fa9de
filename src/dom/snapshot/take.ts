import type { PageNode, Snapshot } from "../../model/snapshot.ts";
import { attribute, closest, elementProperty, queryAll, rootOf, tagOf } from "../access.ts";
import { composedParent, deepActiveElement, shadowRootOf } from "../shadow.ts";
import { FormNode, LabelNode } from "./containers.ts";
import { ControlNode } from "./control.ts";
import { type Kind, kindOf } from "./kinds.ts";
import { ElementNode } from "./node.ts";
import { Reader } from "./reader.ts";

export interface TakenSnapshot extends Snapshot {
  nodeOf(element: Element): PageNode | undefined;
  elementOf(node: PageNode): Element;
}

/** Where the walk is: an element to visit, and what it lies in. */
interface Visit {
  element: Element;
  parent?: ElementNode;
  label?: LabelNode;
  /** The insides of an editor or a combobox are its value, not further fields. */
  inWidget?: boolean;
}

const LABELABLE = /^(?:input|select|textarea|button|output|meter|progress)$/;

function openModal(): Element | undefined {
  // Focus is in the topmost modal, which also finds one inside a shadow root.
  for (let at = deepActiveElement(); at; at = composedParent(at)) {
    const modal = closest(at, "dialog:modal");
    if (modal) return modal;
  }
  return queryAll(document, "dialog:modal").at(-1);
}

/** Queues an element's children in the flat tree, so that they come off the stack in order. */
function queueChildren(stack: Visit[], node: ElementNode, reader: Reader, within: Omit<Visit, "element">): void {
  const { element, tag } = node;
  const queueAll = (last: Element | null): void => {
    for (let child = last; child; child = elementProperty(child, "previousElementSibling"))
      stack.push({ element: child, parent: node, label: within.label, inWidget: within.inWidget });
  };
  // A host's own children come last: by then slots have taken those that show.
  queueAll(elementProperty(element, "lastElementChild"));
  if (tag === "slot" && element instanceof HTMLSlotElement) {
    for (const assigned of element.assignedElements().reverse())
      stack.push({ ...within, element: assigned, parent: node });
  }
  // Formproof's own messages and outlines are no part of the page.
  const root =
    reader.marked.has(element) && attribute(element, "data-formproof") !== null ? null : shadowRootOf(element, tag);
  if (!root) return;
  reader.enter(root);
  queueAll(root.lastElementChild);
}

function walk(reader: Reader): { control: ControlNode; list: Kind["list"] }[] {
  const controls: { control: ControlNode; list: Kind["list"] }[] = [];
  const stack: Visit[] = [{ element: document.documentElement }];
  reader.enter(document);
  for (let visit = stack.pop(); visit; visit = stack.pop()) {
    const { element, parent, label, inWidget } = visit;
    if (reader.nodes.has(element)) continue;
    const tag = tagOf(element);
    const found = kindOf(element, tag, reader.marked.has(element));
    const kind = inWidget && found?.list === "fields" && !found.native ? undefined : found;
    const isLabel = tag === "label" && element instanceof HTMLLabelElement;
    const Made = kind ? ControlNode : isLabel ? LabelNode : tag === "form" ? FormNode : ElementNode;
    const node = new Made(element, tag, parent, reader);
    reader.nodes.set(element, node);
    if (kind && node instanceof ControlNode) {
      node.type = kind.type;
      node.native = kind.native;
      controls.push({ control: node, list: kind.list });
    }
    if (label && LABELABLE.test(tag) && kind?.type !== "hidden" && rootOf(element) === rootOf(label.element))
      label.labelables.push(node);
    if (tag === "select" || tag === "input") continue;
    queueChildren(stack, node, reader, {
      label: node instanceof LabelNode ? node : label,
      inWidget: inWidget || /^(?:combobox|textbox|contenteditable)$/.test(kind?.type ?? ""),
    });
  }
  return controls;
}

/** Reads the frame, open and closed shadow roots included, and changes nothing in it. */
export function takeSnapshot(): TakenSnapshot {
  const reader = new Reader(openModal());
  const controls = walk(reader);
  const nodes = [...reader.nodes.values()];
  for (let order = nodes.length - 1; order > 0; order--) {
    const { parent, lastOrder } = nodes[order] as ElementNode;
    if (parent && parent.lastOrder < lastOrder) parent.lastOrder = lastOrder;
  }
  const lists: Record<Kind["list"], ControlNode[]> = { fields: [], buttons: [], hiddenInputs: [] };
  for (const { control, list } of controls) {
    lists[list].push(control);
    const owner = control.native && (control.element as HTMLInputElement).form;
    control.form = owner ? (reader.nodes.get(owner) as FormNode | undefined) : undefined;
    control.form?.[list].push(control);
  }
  const labels = nodes.filter((node) => node instanceof LabelNode);
  for (const label of labels) {
    const { control } = label.element as HTMLLabelElement;
    label.control = control ? reader.nodes.get(control) : undefined;
    if (label.control instanceof ControlNode) label.control.labels.push(label);
  }
  return {
    baseUrl: document.baseURI,
    topFrame: window === window.top,
    root: nodes[0] as ElementNode,
    nodes,
    forms: nodes.filter((node) => node instanceof FormNode),
    fields: lists.fields,
    buttons: lists.buttons,
    labels,
    get phoneStylesUnknown(): boolean {
      return reader.phoneFonts.incomplete;
    },
    nodeOf: (element) => reader.nodes.get(element),
    elementOf: (node) => (node as ElementNode).element,
  };
}
