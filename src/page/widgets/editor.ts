import { attribute, matches, queryAll } from "../../dom/access.ts";
import { hasSize } from "../../dom/rendered.ts";
import { identifierWords } from "../../meaning/words.ts";
import { editedText } from "./aria-control.ts";
import type { Widget } from "./widget.ts";

const EDITABLE = "[contenteditable]:not([contenteditable=false])";
/** Among a form's hidden inputs, one that is named like a text. */
const HOLDS_TEXT = /\b(?:body|content|description|text|html|notes?|message|comment|about|bio|editor|delta|summary)\b/;

function bodyOf(frame: Element): HTMLElement | undefined {
  const page = frame instanceof HTMLIFrameElement ? frame.contentDocument : null;
  return page?.body && (page.designMode === "on" || page.body.isContentEditable) ? page.body : undefined;
}

function areaIn(box: Element): Element | undefined {
  // A box with a named control holds another field, whose editor this is.
  if (queryAll(box, "textarea[name]").length > 0) return undefined;
  const areas = [box, ...queryAll(box, `${EDITABLE}, iframe`)].filter(
    (part) => matches(part, EDITABLE) || bodyOf(part),
  );
  return areas.find(hasSize) ?? areas[0];
}

/** An editor stands next to its control, or after a toolbar that does. */
function boxesBeside(control: Element): Element[] {
  const [next, previous] = [control.nextElementSibling, control.previousElementSibling];
  const pastToolbar = next && matches(next, "[role=toolbar], [class*=toolbar]") ? next.nextElementSibling : null;
  const isTaken = previous?.previousElementSibling instanceof HTMLTextAreaElement;
  return [next, pastToolbar, isTaken ? null : previous].filter((box) => box !== null);
}

/** Quill, Jodit, TinyMCE and their kin hide a control, and may copy their text into it only when the form is sent. */
export const editor: Widget = {
  face(control): Element | undefined {
    const isHiddenInput = control instanceof HTMLInputElement && control.type === "hidden";
    if (!isHiddenInput && !(control instanceof HTMLTextAreaElement && !hasSize(control))) return undefined;
    const area = boxesBeside(control).map(areaIn).find(Boolean);
    if (!area || attribute(area, "name")) return undefined;
    const isNamed = attribute(area, "input") === control.id || HOLDS_TEXT.test(identifierWords(control.name));
    return !isHiddenInput || isNamed ? area : undefined;
  },
  // A frame's elements belong to another window, so only their own properties can be used.
  // biome-ignore lint/performance/useDomNodeTextContent: line breaks count
  read: (_, area) => bodyOf(area)?.innerText.replace(/\n+$/, "") ?? editedText(area),
};
