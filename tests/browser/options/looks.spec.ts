import { expect, startExtension, test } from "../../support/fixtures.ts";
import { expectAccessible } from "../../support/screens.ts";
import { tourScreens } from "./tour.ts";

// With access to some of the profiles' sites only, so that "Needs access" is on show too.
const hosts = ["*://*.example.com/*", "http://localhost/*"];

async function tour(options, inspect) {
  const extension = await startExtension({ hosts, ...options });
  try {
    await tourScreens(extension, (name, tab) => test.step(name, () => inspect(tab, extension)));
  } finally {
    await extension.close();
  }
}

/** Runs in the page: the texts that reach outside the window, or outside a box that they are in. */
function clippedTexts() {
  const clipped = [];
  const texts = document.createTreeWalker(document.body, NodeFilter.SHOW_TEXT);
  for (let text = texts.nextNode(); text; text = texts.nextNode()) {
    const holder = text.parentElement;
    if (!holder.checkVisibility() || holder.closest(".visually-hidden, textarea")) continue;
    const range = new Range();
    range.selectNode(text);
    const { left, right, width } = range.getBoundingClientRect();
    for (
      let box = holder;
      box && width > 0;
      box = box.matches("dialog, .save-bar, .toast") ? null : box.parentElement
    ) {
      const edges = box.getBoundingClientRect();
      if (left < edges.left - 1 || right > Math.min(edges.right, innerWidth) + 1) clipped.push(text.data);
    }
  }
  return [...new Set(clipped)];
}

test("neither Formproof's audit nor axe-core finds anything on any screen", async ({ site }) => {
  test.slow();
  await tour({}, (tab, extension) => expectAccessible(tab, extension, site));
});

// A window of 1280 by 800 at 200% is 640 by 400, and at 400% it is 320 wide.
for (const [language, width] of [
  ["de", 640],
  ["ja", 640],
  ["fr", 320],
]) {
  test(`no text is clipped in ${language} at ${width} pixels`, async () => {
    await tour({ language, viewport: { width, height: 400 } }, async (tab) => {
      await expect(tab.locator("html")).toHaveAttribute("lang", language);
      // The catalog holds English titles of its own, which must not be the ones on show.
      await expect(tab.getByText("Required", { exact: true })).toHaveCount(0);
      expect.soft(await tab.evaluate(clippedTexts)).toEqual([]);
    });
  });
}
