import { deepActiveElement } from "../../../dom/shadow.ts";
import { quietly } from "../background.ts";
import { dialogAround } from "./home.ts";
import { placeInCorner } from "./placement.ts";
import { surveyScene } from "./scene.ts";
import { icon, make, Surface, type Tone } from "./surface.ts";

const LIFE_MS = { info: 4000, warning: 10_000, error: 10_000 };

let current: Surface | undefined;

/** Says something for a few seconds, in place of any earlier notice. Returns the function that takes it down. */
export function showNotice(text: string, tone: Tone): () => void {
  current?.remove();
  const surface = new Surface(`notice ${tone}`);
  current = surface;
  surface.box.role = tone === "info" ? "status" : "alert";
  surface.box.append(icon(tone), make("span", "", text));
  const show = (): void => {
    if (current !== surface) return;
    const focused = deepActiveElement();
    const dialog = (focused && dialogAround(focused)) ?? undefined;
    setTimeout(hide, LIFE_MS[tone]);
    surface.show(dialog ?? document.documentElement);
    surface.moveTo(placeInCorner(surface.box.getBoundingClientRect(), surveyScene(dialog ?? document)));
  };
  const hide = (): void => {
    surface.remove();
    if (current === surface) current = undefined;
  };
  // A notice often comes with a save that is being let through, which must not hang on it.
  const attempt = (): void => quietly(show);
  if (document.readyState === "loading") document.addEventListener("DOMContentLoaded", attempt, { once: true });
  else attempt();
  return hide;
}
