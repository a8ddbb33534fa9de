import fc from "fast-check";
import { expect, test } from "vitest";
import { ROUTES, World } from "./world.ts";

const form = fc.constantFrom(0, 1);
const route = fc.constantFrom(...Object.keys(ROUTES));
const good = fc.constantFrom("good", "pending then good");
const bad = fc.constantFrom("bad", "pending then bad");
const call = (name, ...args) => fc.tuple(fc.constant(name), ...args);

const history = fc.array(
  fc.oneof(
    { weight: 4, arbitrary: call("edit", form, fc.oneof(good, bad)) },
    { weight: 5, arbitrary: call("save", form, route) },
    { weight: 2, arbitrary: call("answer") },
    call("scriptSave", form, fc.constantFrom("submit", "send")),
    call("saveAnyway", fc.boolean()),
    call("retry"),
    call("wait", fc.constantFrom(10, 20_000)),
    call(
      "feed",
      fc.constantFrom("acted", "wrote", "dismissed", "unloaded").map((type) => ({ type })),
    ),
  ),
  { maxLength: 30, size: "max" },
);

function after(steps, options) {
  const world = new World(options);
  for (const [name, ...args] of steps) world[name](...args);
  return world;
}

/** What leaves the page while `act` is done and all that it waits for arrives. */
function savedBy(world, act) {
  world.settle();
  const before = world.saves.length;
  act();
  world.settle();
  return world.saves.slice(before);
}

const RUNS = { numRuns: 10 * fc.readConfigureGlobal().numRuns };

test("a failing form is never saved without the person's say-so", () => {
  let allowedSaves = 0;
  fc.assert(
    fc.property(history, fc.boolean(), fc.boolean(), (steps, loaded, locks) => {
      const world = after(steps, { loaded, locks });
      world.settle();
      const failing = world.saves.filter(({ quality }) => quality.endsWith("bad"));
      allowedSaves += failing.length;
      expect(failing.filter(({ form, version }) => !world.allowed.has(`${form}:${version}`))).toEqual([]);
    }),
    RUNS,
  );
  expect(allowedSaves).toBeGreaterThan(0);
});

test("a good form is saved exactly once, however often Save is pressed while it waits", () => {
  fc.assert(
    fc.property(
      history,
      fc.boolean(),
      form,
      good,
      route,
      fc.array(route, { maxLength: 3 }),
      (steps, loaded, index, quality, first, repeats) => {
        const world = after(steps, { loaded });
        const saves = savedBy(world, () => {
          world.edit(index, quality);
          world.save(index, first);
          for (const repeat of repeats) if (world.state.held.length > 0) world.save(index, repeat);
        });
        expect(saves).toMatchObject([{ form: index, quality }]);
      },
    ),
    RUNS,
  );
});

const WAYS_ON = {
  "by mending it": (world, index, way) => {
    world.edit(index, "good");
    world.save(index, way);
    if (world.forms[index].locked) world.retry();
  },
  "by Save anyway": (world) => world.saveAnyway(),
};

test.each(Object.keys(WAYS_ON))("a blocked form can always be saved later, %s", (name) => {
  fc.assert(
    fc.property(history, fc.boolean(), form, bad, route, (steps, locks, index, quality, way) => {
      const world = after(steps, { loaded: false });
      const blocked = savedBy(world, () => {
        world.locks = locks;
        world.edit(index, quality);
        world.save(index, way);
      });
      expect(blocked).toEqual([]);
      expect(world.effects.at(-1).do).toBe("blocked");
      expect(savedBy(world, () => WAYS_ON[name](world, index, way))).toMatchObject([{ form: index }]);
    }),
    RUNS,
  );
});

test("Save anyway that cannot be replayed lets the next save of the same values through, and no other", () => {
  const blocked = [
    ["edit", 0, "bad"],
    ["save", 0, "shortcut"],
    ["saveAnyway", false],
  ];
  expect(after([...blocked, ["save", 0, "button"], ["save", 0, "button"]]).saves).toHaveLength(1);
  expect(after([...blocked, ["edit", 0, "bad"], ["save", 0, "button"]]).saves).toEqual([]);
});

test("rules that cannot be run let the save through, and say so", () => {
  const world = new World();
  const step = { stage: "submit", by: "script", prompted: true, target: {} };
  expect(world.feed({ type: "step", step, review: { is: "broken" } })).toBe(false);
  expect(world.effects).toEqual([{ do: "unchecked", why: "error" }]);
});
