import type { Form, Label } from "../../model/snapshot.ts";
import { labelText } from "../name.ts";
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
    this.#spokenText ??= labelText(this.element, this.control?.element, this.rendered);
    return this.#spokenText;
  }

  override redact(text: string): string {
    return this.control?.redact(text) ?? text;
  }
}
