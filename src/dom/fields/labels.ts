import { queryAll, type Root, rootOf } from "../access.ts";
import { labelText, nameOf, referencedText } from "../name.ts";
import { explicitRole } from "../role.ts";
import { hostOf } from "../shadow.ts";
import { isBox, lineage } from "./controls.ts";
import { focusTargetOf } from "./face.ts";
import type { Field } from "./value.ts";

/** Case, spacing, `*` and `:` make no difference to a profile's `label`. */
export function comparableLabel(label: string): string {
  return label.toLowerCase().replace(/[\s*:＊：]/g, "");
}

export function isGroup(element: Element): boolean {
  return element instanceof HTMLFieldSetElement || /^(?:radio)?group$/.test(explicitRole(element));
}

/** Names many controls in linear time. It holds what it saw, so drop it once the page may have changed. */
export class Labels {
  readonly #byRoot = new Map<Root, Map<Element | null, HTMLLabelElement[]>>();

  #labelsOf(control: Element): HTMLLabelElement[] {
    const root = rootOf(control);
    const labels =
      this.#byRoot.get(root) ?? Map.groupBy(queryAll(root, "label") as HTMLLabelElement[], (label) => label.control);
    this.#byRoot.set(root, labels);
    return labels.get(control) ?? [];
  }

  /** The accessible name, also of a control on a tab that is not showing, or of the web component around it. */
  nameOf(element: Element): string {
    const texts = this.#labelsOf(element).map((label) => labelText(label, element) || referencedText(label));
    const { text } = nameOf(element, texts);
    const host = hostOf(element);
    return text || (host ? this.nameOf(host) : "");
  }

  /** What to call a field in a message. */
  displayName({ controls: [first, second] }: Field): string | undefined {
    const named = first && second && isBox(first) ? lineage(first).find(isGroup) : first;
    const name = named && (this.nameOf(named) || this.nameOf(focusTargetOf(named)));
    return name?.replace(/^[\s*＊]+|[\s*:＊：]+$/g, "") || undefined;
  }
}
