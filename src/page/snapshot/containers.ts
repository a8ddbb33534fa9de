import { labelText, tidy } from "../../dom/name.ts";
import { plainText } from "../../dom/naming/content.ts";
import type { Form, Label } from "../../model/snapshot.ts";
import type { ControlNode } from "./control.ts";
import { ElementNode } from "./node.ts";

export class FormNode extends ElementNode implements Form {
  readonly fields: ControlNode[] = [];
  readonly buttons: ControlNode[] = [];
  readonly hiddenInputs: ControlNode[] = [];
}

export class LabelNode extends ElementNode implements Label {
  control: ElementNode | undefined;
  readonly labelables: ElementNode[] = [];
  #spokenText?: string;

  get spokenText(): string {
    if (this.#spokenText === undefined) {
      const plain = this.order === this.lastOrder && !this.hasOwnName && this.rendered;
      this.#spokenText = plain ? tidy(plainText(this.element)) : labelText(this.element, this.control?.element);
    }
    return this.#spokenText;
  }

  override redact(text: string): string {
    return this.control?.redact(text) ?? super.redact(text);
  }
}
