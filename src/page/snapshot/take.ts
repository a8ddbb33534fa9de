import { attribute, elementProperty, matches, rootOf, tagOf } from "../../dom/access.ts";
import { shadowRootOf } from "../../dom/shadow.ts";
import { styleOf } from "../../dom/style.ts";
import { MAX_FIELDS } from "../../model/scan.ts";
import type { InvalidComponent, PageNode, Snapshot } from "../../model/snapshot.ts";
import type { Kind } from "../controls.ts";
import { kindOf } from "../controls.ts";
import { openModal } from "../dialogs.ts";
import { ComponentNode, componentKind, formOfComponent, takesFocus } from "./component.ts";
import { FormNode, LabelNode } from "./containers.ts";
import { ControlNode } from "./control.ts";
import { ElementNode } from "./node.ts";
import { Reader } from "./reader.ts";

export interface TakenSnapshot extends Snapshot {
  /** Without values: a page of results puts what was searched for in its title. */
  title: string;
  nodeOf(element: Element): PageNode | undefined;
}

interface Visit {
  element: Element;
  within: Within;
}

/** What an element lies in. */
interface Within {
  parent?: ElementNode;
  label?: LabelNode;
  /** The insides of an editor or a combobox are its value, not further fields. */
  inWidget?: boolean;
}

const LABELABLE = /^(?:input|select|textarea|button|output|meter|progress)$/;

/** Pushes the last child first, so that they come off the stack in order. */
function queueFrom(last: Element | null, stack: Visit[], within: Within): void {
  for (let element = last; element; ) {
    stack.push({ element, within });
    element =
      element instanceof HTMLFormElement
        ? elementProperty(element, "previousElementSibling")
        : element.previousElementSibling;
  }
}

/** Queues an element's children in the flat tree. */
function queueChildren(stack: Visit[], reader: Reader, { element, tag }: ElementNode, within: Within): void {
  // A host's own children are visited last: by then slots have taken those that show.
  queueFrom(tag === "form" ? elementProperty(element, "lastElementChild") : element.lastElementChild, stack, within);
  if (tag === "slot" && element instanceof HTMLSlotElement)
    for (const assigned of element.assignedElements().reverse()) stack.push({ element: assigned, within });
  const root = shadowRootOf(element, tag);
  // Formproof's own messages and outlines are no part of the page.
  if (!root || attribute(element, "data-formproof") !== null) return;
  reader.enter(root);
  queueFrom(root.lastElementChild, stack, within);
}

/** The nodes that are more than boxes, in order. */
interface Found extends Record<Kind["list"], ControlNode[]> {
  forms: FormNode[];
  labels: LabelNode[];
  components: ElementNode[];
}

function walk(reader: Reader): Found {
  const found: Found = { fields: [], buttons: [], hiddenInputs: [], forms: [], labels: [], components: [] };
  const stack: Visit[] = [{ element: document.documentElement, within: {} }];
  reader.enter(document);
  for (let visit = stack.pop(); visit; visit = stack.pop()) {
    const { element } = visit;
    const { parent, label, inWidget } = visit.within;
    if (reader.hasShadowRoots && reader.nodes.has(element)) continue;
    const tag = tagOf(element);
    const isCustom = tag.includes("-");
    const plain = kindOf(element, tag, reader.marked.has(element));
    const own = plain ?? (isCustom ? componentKind(element, tag) : undefined);
    const kind = inWidget && own?.list === "fields" && !own.native ? undefined : own;

    let node: ElementNode;
    let labelAround = label;
    if (kind) {
      const control = new (plain ? ControlNode : ComponentNode)(element, tag, parent, reader);
      control.type = kind.type;
      control.native = kind.native;
      found[kind.list].push(control);
      node = control;
    } else if (tag === "label" && element instanceof HTMLLabelElement) {
      node = labelAround = new LabelNode(element, tag, parent, reader);
      found.labels.push(labelAround);
    } else if (tag === "form") {
      node = new FormNode(element, tag, parent, reader);
      found.forms.push(node as FormNode);
    } else node = new ElementNode(element, tag, parent, reader);
    reader.nodes.set(element, node);
    if (isCustom) found.components.push(node);

    if (label && LABELABLE.test(tag) && kind?.type !== "hidden" && rootOf(element) === rootOf(label.element))
      label.labelables.push(node);
    if (tag === "select" || tag === "input") continue;

    queueChildren(stack, reader, node, {
      parent: node,
      label: labelAround,
      inWidget: inWidget || (kind !== undefined && /^(?:combobox|textbox|contenteditable)$/.test(kind.type)),
    });
  }
  return found;
}

function invalidComponentsAmong(nodes: ElementNode[], reader: Reader): InvalidComponent[] {
  return nodes.flatMap((at) => {
    const owner = matches(at.element, ":invalid") && formOfComponent(at.element);
    const form = owner && reader.nodes.get(owner);
    return form instanceof FormNode ? { at, form, takesFocus: takesFocus(at.element) } : [];
  });
}

/** Every audit needs these facts. The browser answers one question for many elements faster than many for each in turn. */
function readAhead({ fields, labels }: Found): void {
  const nodes = [...labels, ...fields];
  for (const node of nodes) node.attributes;
  for (const node of nodes) node.rendered;
  for (const node of nodes) styleOf(node.element);
  for (const label of labels) if (label.control) label.spokenText;
  for (const field of fields) if (field.rendered) field.box;
  for (const field of fields) field.path;
}

/** Reads the frame, open and closed shadow roots included, and changes nothing in it. */
export function takeSnapshot(): TakenSnapshot {
  const reader = new Reader(openModal());
  const found = walk(reader);
  const { forms, fields, buttons, labels, components } = found;
  const nodes = [...reader.nodes.values()];
  for (let order = nodes.length - 1; order > 0; order--) {
    const { parent, lastOrder } = nodes[order] as ElementNode;
    if (parent && parent.lastOrder < lastOrder) parent.lastOrder = lastOrder;
  }
  for (const list of ["fields", "buttons", "hiddenInputs"] as const) {
    for (const control of found[list]) {
      const owner = control.native && (control.element as HTMLInputElement).form;
      control.form = owner ? (reader.nodes.get(owner) as FormNode | undefined) : undefined;
      control.form?.[list].push(control);
    }
  }
  for (const { element } of fields) reader.values.add(element);

  for (const label of labels) {
    const { control } = label.element as HTMLLabelElement;
    label.control = control ? reader.nodes.get(control) : undefined;
    if (label.control instanceof ControlNode) label.control.labels.push(label);
  }
  const snapshot: TakenSnapshot = {
    title: reader.values.redactAll(document.title),
    baseUrl: document.baseURI,
    marked: [...reader.marked].flatMap((element) => reader.nodes.get(element) ?? []),
    topFrame: window === window.top,
    root: nodes[0] as ElementNode,
    nodes,
    forms,
    fields,
    buttons,
    labels,
    invalidComponents: invalidComponentsAmong(components, reader),
    get phoneStylesUnknown(): boolean {
      return reader.phoneFonts.incomplete;
    },
    nodeOf: (element) => reader.nodes.get(element),
  };
  reader.snapshot = snapshot;
  if (fields.length <= MAX_FIELDS) readAhead(found);
  return snapshot;
}
