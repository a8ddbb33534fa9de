import { formProperty, matches } from "../../../dom/access.ts";
import { formOf, lineage, listControls } from "../../../dom/fields/controls.ts";
import { isReachable } from "../../../dom/fields/face.ts";
import { durableSelector } from "../../../dom/locate/selector.ts";
import { isRendered } from "../../../dom/rendered.ts";
import type { DraftButton } from "../../../model/draft.ts";
import { buttonName, buttonsIn, isButton, saveScore, submits, wordsOf } from "./buttons.ts";
import { NEXT_STEP, NOT_SAVE } from "./words.ts";

const MOST_OFFERED = 4;
/** A long table has buttons in each row. */
const MOST_LISTED = 30;

function ownButtons(container: Element): Element[] {
  const inside = buttonsIn(container).filter((button) => (formOf(button) ?? container) === container);
  const linked = container instanceof HTMLFormElement ? [...formProperty(container, "elements")] : [];
  return [...new Set([...inside, ...linked.filter(isButton).filter(isRendered)])];
}

/** Save buttons in a dialog's footer or a toolbar, as long as there is no other form that they might be for. */
function savesNear(container: Element): Element[] {
  const fieldsIn = (box: Element): number => listControls(box).filter(isReachable).length;
  const most = fieldsIn(container) * 1.5;
  for (const around of lineage(container).slice(1, 5)) {
    if (fieldsIn(around) > most) break;
    const saves = buttonsIn(around).filter((button) => !formOf(button) && saveScore(button) === 2);
    if (saves.length > 0) return saves;
  }
  return [];
}

/** A wrong guess would stop a button that has to work, so looks count only where there is nothing to choose from. */
function likelySaves(buttons: Element[]): Element[] {
  const worded = buttons.filter((button) => saveScore(button) === 2);
  // Several steps in view each have a button, and the later steps' fields are still empty when it is pressed.
  const steps = worded.filter((button) => NEXT_STEP.test(wordsOf(button)));
  if (steps.length > 1) return worded.slice(-1);
  if (worded.length > 0) return worded;
  const submitters = buttons.filter(submits);
  if (submitters.length === 1) return submitters;
  const declared = submitters.filter((button) => matches(button, "[type]") && !NOT_SAVE.test(wordsOf(button)));
  const guesses = declared.length > 0 ? declared : buttons.filter((button) => saveScore(button) === 1);
  return guesses.length === 1 ? guesses : [];
}

/** The likely Save controls, ticked, and then other buttons. `picked` comes first, whatever it looks like. */
export function draftButtons(container: Element, picked?: Element): (DraftButton & { element: Element })[] {
  const own = ownButtons(container).filter((button) => !matches(button, "[formnovalidate], [type=reset]"));
  const likely = likelySaves(own);
  const saves = new Set([...(picked ? [picked] : []), ...(likely.length > 0 ? likely : savesNear(container))]);
  // An unticked submit button has to be listed, or it would count as Save all the same.
  const others = own.filter((button) => !submits(button) && /\p{L}/u.test(wordsOf(button))).slice(-MOST_OFFERED);
  return [...new Set([...saves, ...own.filter(submits), ...others])].slice(0, MOST_LISTED).map((button) => ({
    element: button,
    selector: durableSelector(button),
    name: buttonName(button),
    submits: submits(button),
    ticked: saves.has(button),
  }));
}
