import { expect, test } from "../../support/fixtures.ts";

const STRICT = "default-src 'none'; frame-src *; script-src 'unsafe-inline'; require-trusted-types-for 'script'";
const FAR_DOWN = "<br>".repeat(120);
const outlines = (frame) => frame.locator("[data-part=outline]");

async function expectAround(outline, element) {
  const offset = async () => {
    const [outer, inner] = [await outline.boundingBox(), await element.boundingBox()];
    return [inner.x - outer.x, inner.y - outer.y, outer.width - inner.width].map(Math.round);
  };
  await expect.poll(offset).toEqual([4, 4, 8]);
}

test("an outline scrolls into view, follows, and leaves no trace, under a strict policy", async ({
  extension,
  site,
}) => {
  const tab = await extension.open(site.page(`${FAR_DOWN}<input id="far">${FAR_DOWN}`, STRICT));
  const before = await tab.content();
  const tabId = await extension.tabIdOf(tab);
  expect(await extension.send("highlight", { tabId, paths: [["#far"], ["#gone"]] })).toBe(1);
  await expect(tab.locator("#far")).toBeInViewport();
  await expectAround(outlines(tab), tab.locator("#far"));
  await tab.evaluate(() => scrollBy(0, 90));
  await expectAround(outlines(tab), tab.locator("#far"));

  await tab.keyboard.press("Escape");
  await expect.poll(() => tab.content()).toBe(before);
});

test("all findings are outlined, in frames and closed shadow roots, until the page is used", async ({
  extension,
  site,
}) => {
  const framed = site.page(`<div><template shadowrootmode="closed"><input></template></div>`);
  const tab = await extension.open(
    site.page(`<input id="top"><iframe title="Other" src="${framed.replace(site.origin, site.otherOrigin)}"></iframe>`),
  );
  const popup = await extension.openPopup(tab);
  await popup.getByRole("button", { name: "Highlight all" }).click();
  await expectAround(outlines(tab), tab.locator("#top"));
  await expect(outlines(tab.frameLocator("iframe"))).toHaveCount(1);

  await tab.locator("#top").click();
  await expect(outlines(tab)).toHaveCount(0);
  await expect(outlines(tab.frameLocator("iframe"))).toHaveCount(0);
});

test("only what is in view gets a box", async ({ extension, site }) => {
  const ids = Array.from({ length: 2000 }, (_, row) => `f${row}`);
  const tab = await extension.open(site.page(ids.map((id) => `<p><input id="${id}">`).join("")));
  const paths = ids.map((id) => [`#${id}`]);
  expect(await extension.send("highlight", { tabId: await extension.tabIdOf(tab), paths })).toBe(2000);
  await expect(outlines(tab).first()).toBeVisible();
  expect(await outlines(tab).count()).toBeLessThan(50);
});
