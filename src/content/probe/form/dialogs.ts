import { matches, queryAll } from "../../../dom/access.ts";
import { isRendered } from "../../../dom/rendered.ts";
import { press } from "../../../dom/typing/events.ts";
import { saysDismiss } from "../../../meaning/buttons.ts";
import { buttonsAmong, buttonWords } from "../../../page/buttons.ts";
import { DIALOG } from "../../../page/dialogs.ts";
import { Page } from "../../../page/page.ts";
import { allRoots } from "./find.ts";

/** A page may queue one for each save that failed. */
const MOST_CLOSED = 40;
const CLOSES = "[data-dismiss=modal], [data-bs-dismiss=modal], .close, .btn-close";

function openDialogs(): Element[] {
  return allRoots().flatMap((root) => queryAll(root, DIALOG).filter(isRendered));
}

/** OK merely closes a dialog that has no other button. Beside another, it says yes to something. */
function closerOf(dialog: Element): Element | undefined {
  const buttons = buttonsAmong(new Page().elementsIn(dialog));
  const isOnlyOk = buttons.length === 1 && /^ok(?:ay)?$/i.test(buttonWords(buttons[0] as Element));
  return isOnlyOk ? buttons[0] : buttons.find((button) => matches(button, CLOSES) || saysDismiss(buttonWords(button)));
}

/**
 * A page may answer a stopped save with an error dialog of its own. The returned function closes those that have opened
 * since this call, and answers whether none is left. `settle` waits for the page to react.
 */
export function rememberDialogs(): (settle: () => Promise<void>) => Promise<boolean> {
  const before = new Set(openDialogs());
  const newest = (): Element | undefined => openDialogs().findLast((dialog) => !before.has(dialog));
  return async (settle) => {
    const tried = new Map<Element, number>();
    for (let dialog = newest(), turn = 0; dialog && turn < MOST_CLOSED; dialog = newest(), turn++) {
      const closer = closerOf(dialog);
      // One that fades out is still there after the first wait.
      if (!(closer instanceof HTMLElement) || tried.get(dialog) === 3) return false;
      tried.set(dialog, (tried.get(dialog) ?? 0) + 1);
      press(closer);
      await settle();
    }
    return newest() === undefined;
  };
}
