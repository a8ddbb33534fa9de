import { attribute } from "../../dom/access.ts";
import type { Widget } from "./widget.ts";

/** Slots and the punctuation between them, perhaps after a dialling code. */
const BLANK_SLOTS = /^(?:\+\d{1,3})?[^\p{L}\p{N}_]*_[^\p{L}\p{N}]*$/u;
const BLANK_DATE = /^([dmyjta])\1+[./-]([dmyjta])\2+(?:[./-]([dmyjta])\3+)?$/i;

function isTemplate(input: HTMLInputElement): boolean {
  const { value } = input;
  if (BLANK_DATE.test(value)) return true;
  if (!value.includes("_")) return false;
  if (value === input.placeholder || (value.split("_").length > 2 && BLANK_SLOTS.test(value))) return true;
  // Only a mask that the markup declares can tell its own letters, as in "PO-______", from typed ones.
  const declared = /mask['"]?\s*:\s*(['"])(.*?)\1/.exec(attribute(input, "data-inputmask") ?? "")?.[2];
  const written = declared ?? attribute(input, "data-inputmask-mask") ?? attribute(input, "data-mask");
  return written?.replace(/\\+(.)|[09#aA*]/g, (_, literal?: string) => literal ?? "_") === value;
}

/** Inputmask, IMask and their kin put a template such as "(___) ___" into the input before anything is typed. */
export const mask: Widget = {
  face: (control) => (control instanceof HTMLInputElement && isTemplate(control) ? control : undefined),
  read: () => "",
};
