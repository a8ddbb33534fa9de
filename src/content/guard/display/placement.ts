export interface Size {
  width: number;
  height: number;
}

export interface Point {
  x: number;
  y: number;
}

export type Box = Point & Size;

/** What is on the screen. Controls must stay clear, and text should. */
export interface Scene {
  view: Box;
  controls: Box[];
  texts: Box[];
}

const GAP = 3;
const MARGIN = 8;
const SEARCH_STEP = 16;

export function overlap(a: Box, b: Box): number {
  const width = Math.min(a.x + a.width, b.x + b.width) - Math.max(a.x, b.x);
  const height = Math.min(a.y + a.height, b.y + b.height) - Math.max(a.y, b.y);
  return width > 0 && height > 0 ? width * height : 0;
}

export function covered(box: Box, others: Box[]): number {
  return others.reduce((sum, other) => sum + overlap(box, other), 0);
}

function isClear(box: Box, others: Box[]): boolean {
  return !others.some((other) => overlap(box, other) > 0);
}

export function isFree(box: Box, { view, controls }: Scene): boolean {
  return overlap(box, view) >= box.width * box.height - 1 && isClear(box, controls);
}

/** The first of those that cost least. */
export function cheapest<Option>(options: Option[], cost: (option: Option) => number): Option | undefined {
  const costs = options.map(cost);
  return options[costs.indexOf(costs.reduce((least, each) => Math.min(least, each), Infinity))];
}

export function unionOf(boxes: Box[]): Box {
  const [x, y] = [Math.min(...boxes.map((box) => box.x)), Math.min(...boxes.map((box) => box.y))];
  const width = Math.max(...boxes.map((box) => box.x + box.width)) - x;
  return { x, y, width, height: Math.max(...boxes.map((box) => box.y + box.height)) - y };
}

function placesAround(field: Box, { width, height }: Size, view: Box): Box[] {
  const inView = (x: number): number => Math.max(view.x, Math.min(x, view.x + view.width - width));
  const [start, end] = [inView(field.x), inView(field.x + field.width - width)];
  const [below, above] = [field.y + field.height + GAP, field.y - height - GAP];
  const level = field.y + (Math.min(field.height, 44) - height) / 2;
  const places = [
    { x: start, y: below },
    { x: field.x + field.width + MARGIN, y: level },
    { x: end, y: above },
    { x: end, y: below },
    { x: start, y: above },
    { x: field.x - width - MARGIN, y: level },
  ];
  return places.map((place) => ({ ...place, width, height }));
}

/** The best place and shape that touches the field and covers no control, if there is one. */
export function placeBeside(field: Box, shapes: Size[], scene: Scene): Box | undefined {
  const free = shapes.flatMap((shape) => placesAround(field, shape, scene.view)).filter((box) => isFree(box, scene));
  // Wedged between two fields, it would seem to belong to either.
  const wedged = (box: Box): number =>
    box.y > field.y + field.height ? covered({ ...box, height: box.height + MARGIN }, scene.controls) : 0;
  return cheapest(free, (box) => covered(box, scene.texts) + wedged(box) / MARGIN);
}

function steps(from: number, to: number, wanted: number): number[] {
  const last = Math.max(from, to);
  const spaced = Array.from({ length: Math.ceil((last - from) / SEARCH_STEP) }, (_, step) => from + step * SEARCH_STEP);
  return [Math.max(from, Math.min(wanted, last)), last, ...spaced];
}

/** The free place nearest to a point. On a screen that has none, the one that covers least and leaves `spared` clear. */
export function placeNear(wanted: Point, { width, height }: Size, scene: Scene, spared: Box[] = []): Box {
  const { view, controls, texts } = scene;
  const xs = steps(view.x + MARGIN, view.x + view.width - width - MARGIN, wanted.x);
  const ys = steps(view.y + MARGIN, view.y + view.height - height - MARGIN, wanted.y);
  const ideal = { x: xs[0] as number, y: ys[0] as number, width, height };
  if (isClear(ideal, controls) && isClear(ideal, texts)) return ideal;
  const distance = ({ x, y }: Point): number => (x - wanted.x) ** 2 + (y - wanted.y) ** 2;
  const places = xs.flatMap((x) => ys.map((y) => ({ x, y, width, height }))).sort((a, b) => distance(a) - distance(b));
  const free = places.filter((box) => isClear(box, controls));
  return (
    free.find((box) => isClear(box, texts)) ??
    cheapest(free, (box) => covered(box, texts)) ??
    (cheapest(places, (box) => covered(box, controls) + 1000 * covered(box, spared)) as Box)
  );
}

export function placeInCorner(size: Size, scene: Scene, spared?: Box[]): Box {
  const { x, y, width } = scene.view;
  return placeNear({ x: x + width - size.width - 2 * MARGIN, y: y + 2 * MARGIN }, size, scene, spared);
}
