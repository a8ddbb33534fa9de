import { deepActiveElement } from "../../dom/shadow.ts";
import { buttonWords } from "../../page/buttons.ts";
import { isControl } from "../../page/controls.ts";
import { faceOf } from "../../page/face.ts";
import { Labels } from "../../page/labels.ts";
import { frameApi } from "../../platform/frame-api.ts";
import { t } from "../../platform/i18n.ts";
import { GUARD_API, type GuardApi } from "../guard/api.ts";
import { openLayer } from "../highlight/layer.ts";
import { Outlines } from "../highlight/outlines.ts";
import { Banner } from "./banner.ts";
import { shieldPage } from "./shield.ts";
import { allTargets, targetAt, targetOf } from "./targets.ts";

const STEPS: Record<string, number> = { ArrowDown: 1, ArrowRight: 1, ArrowUp: -1, ArrowLeft: -1 };

function describe(target: Element): string {
  return isControl(target)
    ? t("picker_onField", { name: new Labels().nameOf(target) || t("picker_unnamed") })
    : t("picker_onButton", { name: buttonWords(target) || t("picker_unnamed") });
}

/** Lets the user point at something in this frame. `finish` gets null if they leave. Returns a function that ends it. */
export function startSession(finish: (picked: Element | null) => void): () => void {
  // Moving through the fields is not filling them in, and must not bring up messages.
  const resumeGuard = frameApi<GuardApi>(GUARD_API)?.suspend();
  const layer = openLayer("picker");
  const outlines = new Outlines(layer);
  const banner = window === top ? new Banner(layer, t("picker_prompt"), t("picker_keys")) : undefined;
  let current: Element | undefined;

  function pointAt(target: Element | undefined): void {
    if (target === current) return;
    current = target;
    outlines.show(target ? [faceOf(target)] : []);
    banner?.say(target && describe(target));
    if (target) banner?.avoid(faceOf(target));
  }

  function step(by: number): void {
    const targets = allTargets();
    const from = current ? targets.indexOf(current) : -1;
    const next = targets.at((from < 0 ? Math.min(by, 0) : from + by) % targets.length);
    if (next instanceof HTMLElement) next.focus();
    next?.scrollIntoView({ block: "nearest" });
    pointAt(next);
  }

  function onKey({ key }: KeyboardEvent): void {
    const by = STEPS[key];
    if (key === "Escape") finish(null);
    else if (by) step(by);
    else if ((key === "Enter" || key === " ") && current) finish(current);
  }

  function onPointer(event: MouseEvent): void {
    const { type, clientX: x, clientY: y } = event;
    // A screen reader clicks without a pointer, and a disabled control gets a pointer's events but no click.
    const chosen = type === "click" || (type === "pointerup" && event.button === 0);
    if (type === "pointerout" && !event.relatedTarget) pointAt(undefined);
    if (!chosen && type !== "pointermove") return;
    const cancels = banner?.isCancelAt(x, y) === true;
    pointAt(cancels ? undefined : targetAt(x, y));
    if (chosen && (current || cancels)) finish(current ?? null);
  }

  function followFocus(): void {
    const focused = deepActiveElement();
    pointAt(focused ? targetOf(focused) : undefined);
  }

  function listener(event: Event): void {
    // Once the extension is gone, nobody would be there to end it.
    if (!chrome.runtime?.id) finish(null);
    else if (event instanceof MouseEvent) onPointer(event);
    else if (event.type === "keydown") onKey(event as KeyboardEvent);
    else if (event.type === "focusin") followFocus();
    else if (event.type === "blur" && event.target === window) pointAt(undefined);
  }

  // The guard hears a click before the shield does, and would replay the one that picked a Save button.
  const lowerShield = shieldPage({ listener, afterwards: resumeGuard });
  followFocus();

  return () => {
    lowerShield();
    outlines.show([]);
    layer.remove();
  };
}
