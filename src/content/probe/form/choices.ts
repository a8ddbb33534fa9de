import { choose, tick } from "../../../dom/typing/type.ts";
import { declaresRequired, isDisabled } from "../../../page/controls.ts";
import { isShowing } from "../../../page/face.ts";
import type { Ruled } from "./facts.ts";
import type { Handle } from "./handle.ts";

/** A select, or the boxes that share a name. */
export interface Choice {
  name: string;
  controls: Handle<HTMLSelectElement | HTMLInputElement>[];
  ruled: Ruled[];
}

export interface Settling {
  ticksOptional?: boolean;
  /**
   * For a group of radio buttons without an answer, which no event can take back from the page's scripts. `silently`
   * ticks one without telling them, which the browser's own checks and a script that reads the form still see.
   */
  radios: "leave" | "silently" | "answer";
}

export function isUnanswered({ controls }: Choice): boolean {
  return controls.every(
    ({ element }) => element instanceof HTMLInputElement && element.type === "radio" && !element.checked,
  );
}

const PROMPT = /^[\s\-–—.]*(?:$|please\b|select\b|choose\b|bitte\b|auswählen|choisi|sélection|selecci|eli[gj]|選択)/i;
/** The sample address and phone number are American. */
const HOME_COUNTRY = /^(?:us|usa|united states(?: of america)?)$/i;

function passesProfile({ ruled }: Choice, value: string | string[]): boolean {
  return ruled.every(({ field }) => field.test(value).length === 0);
}

function settleSelect(choice: Choice, select: HTMLSelectElement): boolean {
  const fits = (option: HTMLOptionElement): boolean =>
    option.value !== "" &&
    !option.matches(":disabled") &&
    !(option.index === 0 && PROMPT.test(option.text)) &&
    passesProfile(choice, select.multiple ? [option.value] : option.value);
  if ([...select.selectedOptions].some(fits)) return false;
  const options = [...select.options].filter(fits);
  const option = options.find(({ value, text }) => HOME_COUNTRY.test(value) || HOME_COUNTRY.test(text)) ?? options[0];
  if (option) choose(select, [option.value]);
  return option !== undefined;
}

function settleBoxes(choice: Choice, boxes: HTMLInputElement[], { ticksOptional, radios }: Settling): boolean {
  const manner = isUnanswered(choice) ? radios : "answer";
  if (manner === "leave") return false;
  const isList = boxes.length > 1 && boxes[0]?.type === "checkbox";
  const ticked = boxes.filter((box) => box.checked).map((box) => box.value);
  const passes = (values: string[]): boolean =>
    passesProfile(choice, boxes[0]?.type === "radio" ? (values[0] ?? []) : values);
  const required = boxes.filter(declaresRequired);
  const wantsOne = ticksOptional || required.length > 0 || boxes[0]?.type === "radio";
  if (passes(ticked) && (ticked.length > 0 || !wantsOne)) return false;
  const values = boxes.map((box) => box.value);
  const sets = [
    ...values.map((value) => [value]),
    ...(isList ? values.map((_, last) => values.slice(0, last + 1)) : []),
  ];
  const wanted = sets.find(passes) ?? [];
  for (const box of boxes.filter((each) => wanted.includes(each.value) || (isList && each.required))) {
    if (manner === "silently") box.checked = true;
    else tick(box, true);
  }
  return wanted.length > 0;
}

/** Makes a choice where none is made that passes. Tells whether it changed anything. */
export function settleChoice(choice: Choice, settling: Settling): boolean {
  const controls = choice.controls
    .map(({ element }) => element)
    .filter((control) => !isDisabled(control) && isShowing(control));
  const [first] = controls;
  if (first instanceof HTMLSelectElement) return settleSelect(choice, first);
  return first !== undefined && settleBoxes(choice, controls as HTMLInputElement[], settling);
}
