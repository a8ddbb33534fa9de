import { rootOf } from "../../../dom/access.ts";
import { dialogAround } from "../../../page/dialogs.ts";
import { type Box, placeBeside, placeNear, type Scene } from "./placement.ts";
import { surveyScene } from "./scene.ts";
import type { Summary } from "./summary.ts";
import type { Tip } from "./tip.ts";

interface Request {
  tip: Tip;
  field: Box;
  /** The shapes that it can take, the best first. */
  shapes: Box[];
}

/** A message wraps to fit beside its field, but not into less than this. */
const NARROWEST = 150;
const COMPACT = 220;
const WIDEST = { least: 360, most: 560 };
const MARGINS = 16;

/** Behind a dialog there is nothing to keep clear. */
function sceneAround(controls: Element[]): Scene {
  const dialogs = new Set(controls.map(dialogAround));
  const scopes = dialogs.has(undefined) || dialogs.size === 0 ? [document] : ([...dialogs] as Element[]);
  const scene = surveyScene(scopes[0] ?? document);
  // A closed root on a plain element is known only by the fields in it, and slotted content by its own parent.
  const roots = controls.map(rootOf).filter((root) => root instanceof ShadowRoot);
  const hosts = scopes.map(rootOf).flatMap((root) => (root instanceof ShadowRoot ? root.host : []));
  for (const scope of new Set([...scopes.slice(1), ...roots, ...hosts])) surveyScene(scope, scene);
  return scene;
}

function widest(field: Box, view: Box): number {
  return Math.min(Math.max(field.width, WIDEST.least), WIDEST.most, view.width - MARGINS);
}

function roomBeside(field: Box, view: Box): number {
  const room = Math.max(view.x + view.width - field.x - field.width, field.x - view.x) - MARGINS;
  return Math.max(NARROWEST, Math.min(room, widest(field, view)));
}

/** Changes all and then measures all, as taking turns would make the browser lay the page out for each. */
function measure(tips: Tip[], view: Box): Request[] {
  const requests = tips.flatMap((tip): Request[] => {
    const field = tip.fieldBox(view);
    return field ? [{ tip, field, shapes: [] }] : [];
  });
  for (const widthFor of [widest, roomBeside, () => COMPACT]) {
    for (const { tip, field } of requests) tip.unfold(widthFor(field, view));
    for (const { tip, shapes } of requests) shapes.push(tip.box());
  }
  return requests;
}

function placeAll(requests: Request[], scene: Scene, taken: Box[]): Map<Tip, Box> {
  const places = new Map<Tip, Box>();
  for (const { tip, field, shapes } of requests) {
    const place = placeBeside(field, shapes, { ...scene, controls: [...scene.controls, ...taken, ...places.values()] });
    if (place) places.set(tip, place);
  }
  return places;
}

/** Finds each message a place. `leading` is the one that must be seen even where nothing fits beside its field. */
export function layOut(tips: Map<Element, Tip>, leading: Tip | undefined, summary: Summary | undefined): void {
  const scene = sceneAround([...tips.keys()]);
  const requests = measure([...new Set([leading ?? [], ...tips.values()].flat())], scene.view);
  const lead = requests.find(({ tip }) => tip === leading);
  const spared = lead ? [lead.field] : [];
  // The summary gives way to the messages if it can, and they to it if it cannot.
  const texts = summary ? [...scene.texts, ...placeAll(requests, scene, []).values()] : [];
  const taken = summary ? [summary.place({ ...scene, texts }, spared)] : [];
  const places = placeAll(requests, scene, taken);
  for (const tip of tips.values()) {
    const place = places.get(tip);
    if (place) tip.unfold(Math.ceil(place.width));
    else tip.tuckAway();
  }
  if (lead && !places.has(lead.tip)) {
    const { tip, field } = lead;
    const controls = [...scene.controls, ...taken, ...places.values()];
    tip.unfold(widest(field, scene.view), true);
    places.set(tip, placeNear(field, tip.box(), { ...scene, controls }, spared));
  }
  for (const [tip, place] of places) tip.moveTo(place);
  const adrift = [...places].filter(([tip, place]) => !tip.isAt(place));
  for (const [tip, place] of adrift) tip.giveUpAnchor(place);
}
