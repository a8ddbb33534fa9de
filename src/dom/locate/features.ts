import { attribute, tagOf } from "../access.ts";
import { looksGenerated } from "./generated.ts";

const TEST_HOOKS = ["data-testid", "data-test-id", "data-test", "data-qa", "data-cy", "data-action", "formcontrolname"];
const WORDING = ["aria-label", "label", "title", "placeholder"];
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

/** Selectors made of what a developer named the element, most lasting first. None holds a field's value. */
export function namedSelectors(element: Element): string[] {
  const tag = typeSelector(element);
  const by = (name: string, lasts = (value: string): boolean => !looksGenerated(value)): string[] => {
    const value = attribute(element, name);
    return value && value.length <= 80 && lasts(value) ? [tag + attributeSelector(name, value)] : [];
  };
  // Wording with a number in it tends to speak of one record: "Edit order 17".
  const isGeneral = (value: string): boolean => !/\d/.test(value);
  const isButton = tag === "button" || (tag === "input" && BUTTON_INPUT.test(attribute(element, "type") ?? ""));
  const id = attribute(element, "id");
  const name = by("name");
  const value = isButton ? by("value", isGeneral) : [];
  return [
    ...name,
    ...name.flatMap((named) => value.map((valued) => named + valued.slice(tag.length))),
    ...(id && !looksGenerated(id) ? [`${tag}#${CSS.escape(id)}`] : []),
    ...TEST_HOOKS.flatMap((hook) => by(hook)),
    ...["action", "formaction"].flatMap((target) => by(target, (address) => /^[^\d?;]{2,}$/.test(address))),
    ...value,
    ...WORDING.flatMap((wording) => by(wording, isGeneral)),
  ];
}

/** Selectors made of what kind of element it is. Others of the kind may join it, so they need an ancestor's help. */
export function kindSelectors(element: Element): string[] {
  const tag = typeSelector(element);
  const classes = (attribute(element, "class") ?? "")
    .split(/\s+/)
    .filter((name) => name && !looksGenerated(name) && !STATE_CLASS.test(name) && !UTILITY_CLASS.test(name))
    .sort((a, b) => Number(TELLING_CLASS.test(b)) - Number(TELLING_CLASS.test(a)));
  const attributes = ["type", "variant", "role"].flatMap((name) => {
    const value = attribute(element, name);
    return value ? [tag + attributeSelector(name, value)] : [];
  });
  return [...classes.map((name) => `${tag}.${CSS.escape(name)}`), ...attributes];
}
