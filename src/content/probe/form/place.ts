import { elementProperty } from "../../../dom/access.ts";
import { deepActiveElement, deepElements } from "../../../dom/shadow.ts";
import { enter } from "../../../dom/typing/events.ts";
import type { TextControl } from "../../../dom/typing/keyboard.ts";

/** Notes the focus, the caret and what is scrolled. The returned function puts them back. */
export function rememberPlace(): () => void {
  const focused = deepActiveElement();
  const { selectionStart, selectionEnd } = (focused ?? {}) as Partial<TextControl>;
  const positionOf = (element: Element): ScrollToOptions => ({
    left: elementProperty(element, "scrollLeft"),
    top: elementProperty(element, "scrollTop"),
    behavior: "instant",
  });
  const scrollers = [...deepElements(document)]
    .filter(
      (element) =>
        elementProperty(element, "scrollHeight") > elementProperty(element, "clientHeight") || positionOf(element).left,
    )
    .map((element) => ({ element, position: positionOf(element) }));
  const view: ScrollToOptions = { left: scrollX, top: scrollY, behavior: "instant" };

  return () => {
    if (focused === document.body) (deepActiveElement() as HTMLElement | null)?.blur();
    else if (focused instanceof HTMLElement) enter(focused);
    if (typeof selectionStart === "number")
      (focused as TextControl).setSelectionRange(selectionStart, selectionEnd ?? null);
    for (const { element, position } of scrollers) Reflect.apply(Element.prototype.scrollTo, element, [position]);
    scrollTo(view);
  };
}
