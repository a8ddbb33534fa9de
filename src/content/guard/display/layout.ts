import { rootOf } from "../../../dom/access.ts";
import { type Box, placeBeside, placeNear, type Scene } from "./placement.ts";
import { surveyScene } from "./scene.ts";
import type { Summary } from "./summary.ts";
import { dialogAround } from "./surface.ts";
import type { Tip } from "./tip.ts";

/** Behind a dialog there is nothing to keep clear. */
function sceneAround(controls: Element[]): Scene {
  const dialogs = new Set(controls.map(dialogAround));
  const scopes = dialogs.has(undefined) ? [document] : ([...dialogs] as Element[]);
  const scene = surveyScene(scopes[0] ?? document);
  // A closed root on a plain element is known only by the fields in it, and slotted content by its own parent.
  const roots = controls.map(rootOf).filter((root) => root instanceof ShadowRoot);
  const hosts = scopes.map(rootOf).flatMap((root) => (root instanceof ShadowRoot ? root.host : []));
  for (const scope of new Set([...scopes.slice(1), ...roots, ...hosts])) surveyScene(scope, scene);
  return scene;
}

/** Finds each message a place. `leading` is the one that must be seen even where nothing fits beside its field. */
export function layOut(tips: Map<Element, Tip>, leading: Tip | undefined, summary: Summary | undefined): void {
  const scene = sceneAround([...tips.keys()]);
  const ordered = [...new Set([leading ?? [], ...tips.values()].flat())];
  const fields = ordered.map((tip) => tip.fieldBox(scene.view));
  for (const [index, tip] of ordered.entries()) {
    const field = fields[index];
    if (field) tip.unfold(field.width, scene.view.width);
    else tip.tuckAway();
  }
  const sizes = ordered.map((tip) => tip.box());
  const spared: Box[] = fields[0] ? [fields[0]] : [];
  const places = ordered.map((tip, index) => {
    const field = fields[index];
    let place = field && placeBeside(field, sizes[index] as Box, scene);
    if (field && !place && tip === leading) {
      tip.unfold(field.width, scene.view.width, true);
      place = placeNear({ x: field.x + field.width, y: field.y }, tip.box(), scene, spared);
    }
    if (place) scene.controls.push(place);
    return place;
  });
  for (const [index, tip] of ordered.entries()) {
    const place = places[index];
    if (place) tip.moveTo(place);
    else tip.tuckAway();
  }
  summary?.place(scene, spared);
}
