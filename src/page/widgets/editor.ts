import { attribute, contains, matches, queryAll } from "../../dom/access.ts";
import { hasSize, isRendered } from "../../dom/rendered.ts";
import { lineage } from "../../dom/shadow.ts";
import { identifierWords } from "../../meaning/words.ts";
import { editedText } from "./aria-control.ts";
import type { Widget } from "./widget.ts";

const EDITABLE = "[contenteditable]:not([contenteditable=false])";
/** Hidden controls that forms keep for other ends. */
const BOOKKEEPING = /\b(?:token|csrf\w*|nonce|\w*captcha|id|type|kind|action|method|version)\b/;
const LEVELS = 3;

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

/** Further apart, they belong together where a part of the form has just one of each. */
function onlyAreaNear(control: HTMLTextAreaElement): Element | undefined {
  const [, ...around] = lineage(control).slice(0, LEVELS + 1);
  if (!around[0] || !isRendered(around[0])) return undefined;
  const box = around.find((each) => contains(control.form ?? each, each) && queryAll(each, EDITABLE).length > 0);
  const [area, other] = box ? queryAll(box, EDITABLE).filter(hasSize) : [];
  return box && !other && queryAll(box, "textarea").filter((each) => !hasSize(each)).length === 1 ? area : undefined;
}

/** Quill, Jodit, TinyMCE and their kin hide a control, and may copy their text into it only when the form is sent. */
export const editor: Widget = {
  face(control): Element | undefined {
    const isHiddenInput = control instanceof HTMLInputElement && control.type === "hidden";
    if (!isHiddenInput && !(control instanceof HTMLTextAreaElement && !hasSize(control))) return undefined;
    const area =
      boxesBeside(control).map(areaIn).find(Boolean) ??
      (control instanceof HTMLTextAreaElement ? onlyAreaNear(control) : undefined);
    if (!area || attribute(area, "name") || BOOKKEEPING.test(identifierWords(control.name))) return undefined;
    // A hidden input with a plain value that the editor does not show is another field.
    const mayHoldText =
      /^$|[<{]/.test(control.value) ||
      /content|body|text|desc|note/i.test(control.name) ||
      control.value === editedText(area);
    return !isHiddenInput || mayHoldText ? area : undefined;
  },
  // A frame's elements belong to another window, so only their own properties can be used.
  // biome-ignore lint/performance/useDomNodeTextContent: line breaks count
  read: (_, area) => bodyOf(area)?.innerText.replace(/\n+$/, "") ?? editedText(area),
};
