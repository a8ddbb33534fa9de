import { matches } from "../../../dom/access.ts";
import { durableSelector } from "../../../dom/locate/selector.ts";
import type { DraftButton } from "../../../model/draft.ts";
import { buttonWords, NEVER_SAVES } from "../../../page/buttons.ts";
import { isSubmitter } from "../../../page/controls.ts";
import type { Form } from "../../../page/form.ts";
import { t } from "../../../platform/i18n.ts";

const MOST_OFFERED = 4;
/** A long table has buttons in each row. */
const MOST_LISTED = 30;

/** The likely Save controls, ticked, and then other buttons. `picked` comes first, whatever it looks like. */
export function draftButtons(form: Form, picked?: Element): (DraftButton & { element: Element })[] {
  const own = form.buttons.filter((button) => !matches(button, NEVER_SAVES));
  const saves = new Set([...(picked ? [picked] : []), ...form.saves]);
  // An unticked submit button has to be listed, or it would count as Save all the same.
  const others = own
    .filter((button) => !isSubmitter(button) && /\p{L}/u.test(buttonWords(button)))
    .slice(-MOST_OFFERED);
  return [...new Set([...saves, ...own.filter(isSubmitter), ...others])].slice(0, MOST_LISTED).map((button) => ({
    element: button,
    selector: durableSelector(button),
    name: buttonWords(button) || t("picker_unnamed"),
    submits: isSubmitter(button),
    ticked: saves.has(button),
  }));
}
