import { expect } from "@playwright/test";
import { BAD, FIELD_POINT, GOOD, SAVE_POINT } from "../../fixtures/guard/parts.ts";
import { ROUTES } from "../../fixtures/guard/routes.ts";
import { bundle } from "../../support/bundle.ts";
import { test } from "../../support/firefox.ts";
import { GESTURES } from "../../support/gestures.ts";
import { profileFor } from "../../support/guarded.ts";
import { html } from "../../support/site.ts";

const settle = (tab) => tab.evaluate(() => fetch("/settle", { mode: "no-cors" }).then(() => {}));

for (const route of ROUTES) {
  test(route.name, async ({ firefox, site }) => {
    if (route.bundle) site.add("/bundle.js", await bundle(route.bundle));
    const save = route.by === "tap" ? (tab) => tab.touchscreen.tap(...SAVE_POINT) : GESTURES[route.by ?? "click"];
    const open = async (value) => {
      site.add("/frame", html(route.frame?.replaceAll("{value}", value) ?? ""));
      const tab = await firefox.open(
        site.page(route.html.replaceAll("{other}", site.otherOrigin).replaceAll("{value}", value)),
      );
      // A frame in another process takes the mouse only once it has been drawn.
      if (route.html.includes("<iframe")) await tab.screenshot();
      return tab;
    };
    const sent = async (tab) => {
      await save(tab);
      await expect.poll(() => site.saves.length).toBeGreaterThan(0);
      await settle(tab);
      return site.saves.splice(0);
    };

    const untouched = await sent(await open(GOOD));
    await firefox.importProfiles([profileFor(route.form, { sites: ["127.0.0.1", "localhost"] })]);
    expect(await sent(await open(GOOD))).toEqual(untouched);

    const tab = await open(BAD);
    const tabId = await firefox.tabIdOf(tab);
    await save(tab);
    await expect
      .poll(async () => (await firefox.send("guardStatus", { tabId })).activity)
      .toMatchObject([{ outcome: "blocked" }]);
    await settle(tab);
    expect(site.saves).toEqual([]);
    await tab.mouse.click(...FIELD_POINT);
    for (const key of ["End", ...Array.from(BAD, () => "Backspace")]) await tab.keyboard.press(key);
    await tab.keyboard.type(GOOD);
    expect(await sent(tab)).toEqual(untouched);
  });
}
