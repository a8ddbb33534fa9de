import { identifierWords } from "../../../audit/purpose/classify.ts";
import { elementProperty } from "../../../dom/access.ts";
import { lineage, listControls } from "../../../dom/fields/controls.ts";
import { labelText } from "../../../dom/name.ts";
import { t } from "../../../platform/i18n.ts";
import type { Located } from "./locators.ts";

const LONGEST_CAPTION = 40;
const LONGEST_NAME = 120;

/** Older pages put a field's caption in the cell or box before it, with nothing to tie the two. */
function captionOf(control: Element): string {
  const before = lineage(control)
    .slice(0, 3)
    .map((box) => elementProperty(box, "previousElementSibling"))
    .find(Boolean);
  const text = before && listControls(before).length === 0 ? labelText(before) : "";
  return text.length <= LONGEST_CAPTION ? text : "";
}

/** What to call a field in the review: its label up to any asterisk, else its caption, else its name. */
export function fieldName(control: Element, { label, key, locator }: Located): string {
  const [words = ""] = (label || captionOf(control)).replace(/^[\s*＊]+/, "").split(/[*＊]/);
  const name = words.replace(/[\s:：]+$/, "").slice(0, LONGEST_NAME);
  return name || (locator ? t("picker_unnamed") : identifierWords(key) || key);
}
