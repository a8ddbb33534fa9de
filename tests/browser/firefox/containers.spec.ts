import { expect } from "@playwright/test";
import { form } from "../../fixtures/guard/parts.ts";
import { test } from "../../support/firefox.ts";
import { profileFor } from "../../support/guarded.ts";

test("a remote check from a container does not carry the default window's cookies", async ({ firefox, site }) => {
  const cookies = [];
  site.add("/tickets", (request, response) => {
    cookies.push(request.headers.cookie ?? "none");
    response.end();
  });
  await firefox.allowSending();
  const remotes = { known: { url: "/tickets?id={value}" } };
  await firefox.importProfiles([profileFor({ fields: { ticket: "remote:known" } }, { remotes })]);
  const address = site.page(form().replace("{value}", "7"));
  const container = await firefox.browser.createBrowserContext();
  for (const context of [firefox.browser, container]) {
    const tab = await context.newPage();
    await tab.goto(address);
    if (context !== container) await tab.evaluate("document.cookie = 'session=default'");
    await tab.click("button");
    await expect.poll(() => site.saves.pop()).toBeDefined();
  }
  await container.close();
  expect(cookies).toEqual(["session=default", "none"]);
});
