import { attribute, tagOf } from "../access.ts";
import { isLasting } from "./generated.ts";

const TEST_HOOKS = ["data-testid", "data-test-id", "data-test", "data-qa", "data-cy", "data-action", "formcontrolname"];
const WORDING = ["aria-label", "label", "title", "alt", "placeholder"];
const BUTTON_INPUT = /^(submit|button|reset|image)$/;

/** Classes that come and go as the page is used. */
const STATE_CLASS =
  /^(ng|is|has|js-is)-|active|focus|hover|disabled|selected|checked|valid|error|dirty|touched|loading|busy|open|show|hidden|hydrated/i;
/** Classes that only describe looks, which the next redesign changes. */
const UTILITY_CLASS =
  /[:[/!]|^-?([mp][trblxyse]?|[whdz]|gap|col|row|text|bg|font|border|rounded|shadow|flex|grid|items|justify|float|pull|space)(-|$)/;
const TELLING_CLASS = /save|submit|send|cancel|primary|contained|form/i;

export function typeSelector(element: Element): string {
  return CSS.escape(tagOf(element));
}

export function attributeSelector(name: string, value: string): string {
  const escaped = value
    .replace(/["\\]/g, "\\$&")
    .replace(/[\n\r\f]/g, (mark) => `\\${mark.charCodeAt(0).toString(16)} `);
  return `[${name}="${escaped}"]`;
}

function selectorBy(element: Element, name: string, lasts: (value: string) => boolean): string[] {
  const value = attribute(element, name);
  return value && value.length <= 80 && lasts(value) ? [typeSelector(element) + attributeSelector(name, value)] : [];
}

/** Wording with a number in it tends to speak of one record: "Edit order 17". */
function isGeneral(wording: string): boolean {
  return !/\d/.test(wording);
}

/** Selectors made of what a developer named the element, most lasting first. None holds a field's value. */
export function namedSelectors(element: Element): string[] {
  const tag = typeSelector(element);
  const isButton = tag === "button" || (tag === "input" && BUTTON_INPUT.test(attribute(element, "type") ?? ""));
  const id = attribute(element, "id");
  const name = selectorBy(element, "name", isLasting);
  const value = isButton ? selectorBy(element, "value", isGeneral) : [];
  return [
    ...name,
    ...name.flatMap((named) => value.map((valued) => named + valued.slice(tag.length))),
    ...(id && isLasting(id) ? [`${tag}#${CSS.escape(id)}`] : []),
    ...TEST_HOOKS.flatMap((hook) => selectorBy(element, hook, isLasting)),
  ];
}

/** Selectors made of what the element says to a person, which changes with the app's language. */
export function wordingSelectors(element: Element): string[] {
  return WORDING.flatMap((wording) => selectorBy(element, wording, isGeneral));
}

/** Selectors made of what kind of element it is. Others of the kind may join it, so they need an ancestor's help. */
export function kindSelectors(element: Element): string[] {
  const tag = typeSelector(element);
  const classes = (attribute(element, "class") ?? "")
    .split(/\s+/)
    .filter((name) => name && isLasting(name) && !STATE_CLASS.test(name) && !UTILITY_CLASS.test(name))
    .sort((a, b) => Number(TELLING_CLASS.test(b)) - Number(TELLING_CLASS.test(a)));
  const attributes = ["type", "variant", "role"].flatMap((name) => {
    const value = attribute(element, name);
    return value ? [tag + attributeSelector(name, value)] : [];
  });
  return [...classes.map((name) => `${tag}.${CSS.escape(name)}`), ...attributes];
}
