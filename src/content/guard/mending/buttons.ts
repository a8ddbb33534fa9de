import { matchesAny } from "../../../dom/access.ts";
import { restsOnPlace } from "../../../dom/locate/selector.ts";
import { pathOf } from "../../../dom/path.ts";
import { pairUp } from "../../../meaning/successors.ts";
import type { Mend } from "../../../model/amendment.ts";
import { buttonWords } from "../../../page/buttons.ts";
import { buttonTraits, locateButton } from "../../../page/locating/button.ts";
import type { Binding } from "../binding/binding.ts";

/** The controls in `submit` and `ignore` that the profile has lost, and that have a clear successor. */
export function buttonMends({ spec, form }: Binding): Mend[] {
  const { page } = form;
  const { submit = [], ignore = [] } = spec;
  const listed = [...submit, ...ignore];
  const lost = listed.filter((selector) => !page.elementsIn(document).some((each) => matchesAny(each, [selector])));
  if (lost.length === 0) return [];
  // Twins, such as a Save above the form and one below it, are one candidate.
  const free = [...form.buttons, ...form.saves].filter((button) => !matchesAny(button, listed));
  const buttons = [...Map.groupBy(new Set(free), (button) => buttonWords(button) || button).values()].map(
    ([first]) => first as Element,
  );
  const before = (spec.traits?.buttons ?? []).filter(({ key = "" }) => lost.includes(key) || !listed.includes(key));
  const pairs = pairUp(
    before,
    buttons.map((button) => buttonTraits(page, button)),
  );
  const saves = buttons.filter((button) => form.saves.includes(button));

  return lost.flatMap((selector): Mend[] => {
    const from = before.findIndex(({ key }) => key === selector);
    const isSave = submit.includes(selector);
    // Of a profile that was written by hand, nothing is known but that this was its one Save.
    const isOnlySave = from < 0 && isSave && submit.length === 1 && saves.length === 1;
    const button = isOnlySave ? saves[0] : buttons[pairs.get(from) ?? -1];
    // To let a Save through unchecked would be worse than to mend nothing.
    if (!button || (!isSave && saves.includes(button) && before[from]?.label !== buttonWords(button))) return [];
    const [to, traits] = [locateButton(page, button, isSave), buttonTraits(page, button)];
    if (restsOnPlace(to)) return [];
    return [
      {
        part: "button",
        before: { title: before[from]?.label ?? "", foundBy: selector },
        after: { title: traits.label ?? "", foundBy: to },
        change: { swap: selector, to, traits },
        path: pathOf(button),
      },
    ];
  });
}
