import { matches, writtenOn } from "../../dom/access.ts";
import { deepActiveElement, shadowRootOf } from "../../dom/shadow.ts";
import { shortcutOf } from "../../meaning/shortcuts.ts";
import { buttonAround, buttonOf, clickableAround, OPENS } from "../../page/buttons.ts";
import { formOf, isSubmitter } from "../../page/controls.ts";
import { type SaveRoute, saveRouteOf } from "../../page/save-route.ts";
import { isOurs } from "../guard/display/ours.ts";
import type { Banner } from "./banner.ts";
import { shieldPage } from "./shield.ts";
import { elementAt } from "./targets.ts";

const PRESS = /^(?:(?:pointer|mouse)(?:down|up)|touch(?:start|end)|click|dblclick)$/;
/** Text that is longer than this, on an element that shows no sign of being a button, is the page's prose. */
const LONGEST_WORDS = 30;

export interface Catcher {
  banner: Banner | undefined;
  onSave(route: SaveRoute): void;
  onLeave(): void;
  /** Whether a script's use of this route is taken for the guard's replay of the person's. */
  mayBeReplay?(route: SaveRoute): boolean;
  afterwards?: (() => void) | undefined;
}

/** An event that is heard on the window names only the host of a closed shadow root. */
function targetOf(event: Event): Element | undefined {
  const [first] = event.composedPath();
  if (!(first instanceof Element)) return undefined;
  if (!shadowRootOf(first)) return first;
  const isPointed = event instanceof MouseEvent && event.detail > 0;
  return (isPointed ? elementAt(event.clientX, event.clientY) : deepActiveElement()) ?? first;
}

function routeOf(event: Event): SaveRoute | undefined {
  const target = targetOf(event);
  const isPress = PRESS.test(event.type) && !(event instanceof MouseEvent && event.button !== 0);
  if (!target || !(isPress || (event instanceof KeyboardEvent && event.key))) return undefined;
  const button = buttonAround(target);
  // A submit button saves whatever it says, and a menu is opened on the way to its Save.
  if (isPress && button && isSubmitter(button)) return { control: buttonOf(button), words: "" };
  if (button && matches(button, OPENS) && (isPress || /^(?:Enter| )$/.test((event as KeyboardEvent).key)))
    return undefined;
  const route = saveRouteOf(target, event instanceof KeyboardEvent ? shortcutOf(event) : undefined);
  if (route && "control" in route) return { ...route, control: buttonOf(route.control) };
  // In a form, Enter presses the first submit button.
  const submitter =
    route?.key === "Enter" && [...(formOf(target)?.querySelectorAll("button, input") ?? [])].find(isSubmitter);
  return submitter ? { control: submitter, words: "" } : route;
}

function isProse(route: SaveRoute): boolean {
  if ("key" in route || buttonAround(route.control) || clickableAround(route.control)) return false;
  return writtenOn(route.control).length > LONGEST_WORDS || matches(route.control, "html, body, p, h1, h2, h3, legend");
}

/**
 * Keeps from the page whatever may be a save, and says what it was. The person can still edit fields and open menus.
 * Returns a function that ends it.
 */
export function catchSaves({ banner, onSave, onLeave, mayBeReplay, afterwards }: Catcher): () => void {
  const leaves = (event: Event): boolean =>
    event instanceof MouseEvent
      ? PRESS.test(event.type) && banner?.isCancelAt(event.clientX, event.clientY) === true
      : event instanceof KeyboardEvent && event.key === "Escape";
  const isInOurs = (event: Event): boolean =>
    event.composedPath().some((node) => node instanceof Element && isOurs(node));
  return shieldPage({
    // The guard replays a save that it has held, so a script's events are taken too.
    takes: (event) => leaves(event) || event.type === "submit" || (!isInOurs(event) && routeOf(event) !== undefined),
    keeps: (event) => event.type.startsWith("touch"),
    afterwards,
    listener(event): void {
      const isDone = event.type === "click" || event.type === "keydown";
      const route = routeOf(event);
      if (!event.isTrusted && !(route && mayBeReplay?.(route))) return;
      // A disabled control gets a pointer's events but no click.
      const isDisabled =
        event.type === "pointerup" && route && "control" in route && matches(route.control, ":disabled");
      // Once the extension is gone, nobody would be there to end it.
      if (!chrome.runtime?.id || (isDone && leaves(event))) onLeave();
      else if (route && !leaves(event) && (isDone || isDisabled) && !isProse(route)) onSave(route);
    },
  });
}
