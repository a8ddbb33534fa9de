import { SCRIPTED_PAGES } from "../../fixtures/probe/scripted-pages.ts";
import { startFirefox, test } from "../../support/firefox.ts";
import { expect } from "../../support/fixtures.ts";
import { checksIn, probe } from "../probe/support.ts";

// Those that lean on what differs between browsers: events, editing, wrappers across worlds, frames, the clipboard.
const PAGES = /on blur|by alert|reference to fetch|no form|live region|shadow root|in a frame|card number|paste/;

for (const { name, finds, page } of SCRIPTED_PAGES.filter(({ name }) => PAGES.test(name)))
  test(`the probe judges a page that ${name}`, async ({ firefox, site }) => {
    expect(checksIn(await probe(firefox, await firefox.open(site.page(page(true)))))).toEqual(finds);
    expect((await probe(firefox, await firefox.open(site.page(page(false))))).findings).toEqual([]);
    expect(site.saves).toEqual([]);
  });

test("the probe sends nothing, restores, and lifts its seal", async ({ firefox, site }) => {
  const tab = await firefox.open(
    site.page(`<form id="f" method="post" action="/save"><label>Email <input id="i" name="email" value="own@own.test"></label></form>
      <p id="sink"></p><script>const early = fetch.bind(window);
      i.onchange = () => { early("/save?get=" + i.value).catch(() => {}); sink.innerHTML = '<img src="/save?v=' + i.value + '">';
        navigator.sendBeacon("/save", i.value); f.submit(); location.href = "/save?left"; };</script>`),
  );
  await probe(firefox, tab);
  await tab.evaluate(() => fetch("/save", { method: "POST", body: i.value }).then(() => {}));
  expect(site.saves).toEqual(["own@own.test"]);
});

test("without access to the site, it types nothing and asks for that first", async ({ site }) => {
  const firefox = await startFirefox({ hosts: [], permissions: ["tabs"] });
  const tabId = await firefox.tabIdOf(
    await firefox.open(site.page(`<form><label>Email <input name="email"></label></form>`)),
  );
  await expect(firefox.send("probeTab", { tabId })).rejects.toThrow("only once Formproof has access");
  await firefox.close();
});
