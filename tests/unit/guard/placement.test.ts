import fc from "fast-check";
import { expect, test } from "vitest";
import { isFree, overlap, placeBeside, placeInCorner } from "../../../src/content/guard/display/placement.ts";

const view = { x: 0, y: 0, width: 640, height: 480 };
const field = { x: 20, y: 100, width: 200, height: 30 };
const tip = { width: 150, height: 22 };
const box = fc.record({
  x: fc.nat(600),
  y: fc.nat(450),
  width: fc.integer({ min: 10, max: 300 }),
  height: fc.integer({ min: 10, max: 60 }),
});

test("a message goes below its field, and to the side if a label is there", () => {
  expect(placeBeside(field, [tip], { view, controls: [field], texts: [] })).toMatchObject({ x: 20, y: 133 });
  const label = { x: 20, y: 140, width: 80, height: 18 };
  expect(placeBeside(field, [tip], { view, controls: [field], texts: [label] })).toMatchObject({ x: 228, y: 104 });
});

test("a message never covers a control or leaves the screen", () => {
  fc.assert(
    fc.property(box, fc.array(box, { maxLength: 30 }), (own, others) => {
      const controls = [own, ...others];
      const place = placeBeside(own, [tip], { view, controls, texts: [] });
      fc.pre(place !== undefined);
      expect(controls.map((control) => overlap(place, control))).toEqual(controls.map(() => 0));
      expect(overlap(place, view)).toBe(tip.width * tip.height);
    }),
  );
});

test("the summary leaves its corner for a free place, and on a full screen spares the focused field", () => {
  const size = { width: 300, height: 150 };
  const menu = { x: 400, y: 0, width: 240, height: 300 };
  const scene = { view, controls: [menu], texts: [] };
  expect(isFree(placeInCorner(size, scene), scene)).toBe(true);
  expect(overlap(placeInCorner(size, { ...scene, controls: [view] }, [menu]), menu)).toBe(0);
});
