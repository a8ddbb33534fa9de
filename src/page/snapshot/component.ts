import { attribute, matches } from "../../dom/access.ts";
import { shadowRootOf } from "../../dom/shadow.ts";
import type { Name } from "../../model/snapshot.ts";
import { controlType, type Kind, listControls } from "../controls.ts";
import { ControlNode } from "./control.ts";

const KIND_IN_TAG = /-(radio|checkbox|switch|slider|select)(?:-button)?$/;

/** A custom element that is a field though nothing in it says so: its role is set by script, or it is only a button. */
export function componentKind(element: Element, tag: string): Kind | undefined {
  const word = tag.includes("-") ? KIND_IN_TAG.exec(tag)?.[1] : undefined;
  if (!word) return undefined;
  // Of all custom elements, only those that belong to a form are enabled or disabled.
  const takesPart = matches(element, ":enabled, :disabled");
  const opensList = word === "select" && shadowRootOf(element, tag)?.querySelector("button[aria-haspopup]");
  if (!takesPart && !opensList) return undefined;
  if (listControls(element).some((control) => controlType(control) !== "hidden")) return undefined;
  return { list: "fields", type: word === "select" ? "combobox" : word, native: false };
}

export class ComponentNode extends ControlNode {
  override get name(): Name {
    const own = super.name;
    if (own.text) return own;
    // Not the name of its button, which holds the chosen value.
    const part = shadowRootOf(this.element)?.querySelector("[part~=label]");
    const text = (part && this.reader.textOf(part)) || attribute(this.element, "label");
    return text ? { text, source: "label" } : own;
  }
}
