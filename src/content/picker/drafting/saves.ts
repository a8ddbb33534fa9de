import { matches, matchesAny } from "../../../dom/access.ts";
import { restsOnPlace } from "../../../dom/locate/selector.ts";
import { isRendered } from "../../../dom/rendered.ts";
import type { DraftButton } from "../../../model/draft.ts";
import { buttonWords, NEVER_SAVES, OPENS, saysSave } from "../../../page/buttons.ts";
import { isSubmitter } from "../../../page/controls.ts";
import { buttonTraits, locateButton } from "../../../page/locating/button.ts";
import type { Page } from "../../../page/page.ts";
import type { RecordForm } from "../../../page/records.ts";
import { t } from "../../../platform/i18n.ts";

const MOST_OFFERED = 4;
const MOST_LISTED = 30;

export function draftButton(page: Page, button: Element, ticked: boolean, stored: string[]): DraftButton {
  const selector = locateButton(page, button, ticked);
  const words = buttonWords(button) || t("picker_unnamed");
  return {
    selector,
    knownAs: stored.filter((each) => matchesAny(button, [each])),
    name: matches(button, "[role=menuitem]") ? t("picker_inMenu", { name: words }) : words,
    submits: isSubmitter(button),
    ticked,
    ...(restsOnPlace(selector) && { byPlace: true }),
    traits: buttonTraits(page, button),
  };
}

/** A closed menu may have "Save" again, or "Save and close". Its "Create invoice" does something else. */
function savesInMenus({ form, saves }: RecordForm): Element[] {
  const verbOf = (button: Element): string | undefined => buttonWords(button).toLowerCase().split(" ")[0];
  const verbs = new Set(saves.map(verbOf));
  const items = form.elements.filter((each) => matches(each, "[role=menuitem], .dropdown-item") && !isRendered(each));
  return items.filter((item) => saysSave(item) && verbs.has(verbOf(item)));
}

/** The likely Save controls, ticked, and then other buttons. `picked` comes first, whatever it looks like. */
export function draftButtons(record: RecordForm, stored: string[], picked?: Element): DraftButton[] {
  const { form } = record;
  const own = form.buttons.filter((button) => !matches(button, NEVER_SAVES));
  const saves = new Set([...(picked ? [picked] : []), ...record.saves, ...savesInMenus(record)]);
  const worded = own.filter((button) => !matches(button, OPENS) && /\p{L}/u.test(buttonWords(button)));
  const others = [
    ...own.filter((button) => matchesAny(button, stored)),
    ...(saves.size > 0 ? [] : worded.slice(-MOST_OFFERED)),
  ];
  // An unticked submit button has to be listed, or it would count as Save all the same.
  const all = new Set([...saves, ...own.filter(isSubmitter), ...others]);
  const drafted: DraftButton[] = [];
  for (const button of all) {
    // A long table has the same button in each row.
    if (drafted.length >= MOST_LISTED || drafted.some(({ selector }) => matchesAny(button, [selector]))) continue;
    drafted.push(draftButton(form.page, button, saves.has(button), stored));
  }
  return drafted.filter(({ byPlace, knownAs }, index) => !byPlace || knownAs.length > 0 || (picked && index === 0));
}
