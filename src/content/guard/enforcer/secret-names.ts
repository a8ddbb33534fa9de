import { classify } from "../../../meaning/purpose/classify.ts";
import { SECRET_PURPOSE } from "../../../meaning/purpose/purposes.ts";
import { cluesOf } from "../../../page/purpose.ts";

/** Whether a control's name or its words ask for a password or card details. */
export function isNamedAsSecret(control: Element, label: string): boolean {
  const { name, id, placeholder } = cluesOf(control);
  // Either clue is enough: this errs on the side of not sending.
  const clues = [
    { name, id },
    { label, placeholder },
  ];
  return clues.some((clue) => SECRET_PURPOSE.test(classify(clue) ?? ""));
}
