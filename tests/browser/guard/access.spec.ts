import { BAD, form } from "../../fixtures/guard/parts.ts";
import { startExtension } from "../../support/extension.ts";
import { expect, personAt, profileFor } from "../../support/guarded.ts";
import { test } from "../../support/toolbar.ts";

const PAGE = form().replace("{value}", BAD);
const origins = ["http://127.0.0.1/*", "https://127.0.0.1/*"];

test("an open tab is guarded once access is granted, and not once it is withdrawn", async ({ shipped, site }) => {
  await shipped.importProfiles([profileFor()]);
  const person = await personAt(await shipped.open(site.page(PAGE)), site, shipped);
  await person.save();
  await person.sent();
  await (await shipped.clickToolbar(person.tab)).close();
  expect(await person.status()).toMatchObject({
    needsAccess: [{ profile: "Tickets", origins }],
    forms: [{ state: "not-matched", problem: expect.stringContaining("not running") }],
  });

  await shipped.allowWhenAsked("127.0.0.1");
  const [bridge] = shipped.context.pages();
  expect(await bridge.evaluate((wanted) => chrome.permissions.request(wanted), { origins })).toBe(true);
  await expect.poll(person.status).toMatchObject({ needsAccess: [], forms: [{ state: "blocks" }] });
  await person.tab.bringToFront();
  await person.save();
  await person.blocked();

  await bridge.evaluate((wanted) => chrome.permissions.remove(wanted), { origins });
  await person.seesNo();
  await person.save();
  await person.sent();
});

test("a guarded frame follows edits where there is no access to the page around it", async ({ site }) => {
  const extension = await startExtension({ hosts: origins });
  try {
    await extension.importProfiles([profileFor()]);
    const outer = site.page(`<iframe src="${site.page(PAGE)}" width="600" height="400"></iframe>`);
    const tab = await extension.open(outer.replace(site.origin, site.otherOrigin));
    const frame = tab.frameLocator("iframe");
    await frame.locator("button").click();
    await expect(frame.locator("input")).toHaveAttribute("aria-invalid", "true");
    await extension.importProfiles([profileFor({}, { mode: "off" })]);
    await expect(frame.locator("input")).not.toHaveAttribute("aria-invalid");
    expect(site.saves).toEqual([]);
  } finally {
    await extension.close();
  }
});
