import { AT_SAVE, BAD, component, field, form, GOOD, MESSAGE, RULE, save, script } from "../../fixtures/guard/parts.ts";
import { scratchFolder } from "../../support/command.ts";
import { startExtension } from "../../support/extension.ts";
import { expect, personAt, profileFor, test } from "../../support/guarded.ts";
import { scriptsIn, sizeOf } from "../../support/scripts.ts";
import { stopWorker } from "../../support/worker.ts";

test("no code runs on other sites, and under 20 kB before a person does anything", async ({ visit, site }) => {
  const person = await visit(form(field("autofocus") + save()));
  await person.badge();
  const size = sizeOf(await scriptsIn(person));
  expect(size).toBeGreaterThan(0);
  expect(size).toBeLessThan(20_000);
  await person.save();
  await person.blocked();
  expect(sizeOf(await scriptsIn(person))).toBeLessThan(215_000);

  await person.tab.goto(site.page(form()).replace(site.origin, site.otherOrigin));
  await person.save();
  await person.sent();
  expect(await scriptsIn(person)).toEqual([]);
});

test("a page that moves the focus as it loads is left alone, even when a click led to it", async ({ visit, site }) => {
  const restless = script(`const input = document.querySelector("input");
    setInterval(() => { input.focus(); input.dispatchEvent(new Event("change")); input.blur(); fetch("/save?moved") }, 50)`);
  const next = site.page(form(field() + save()).replace("{value}", "") + restless);
  const person = await visit(`<a href="${next}" ${AT_SAVE}>New ticket</a>`);
  await person.save();
  await expect.poll(() => site.saves.length).toBeGreaterThan(10);
  expect((await scriptsIn(person)).join()).not.toContain("enforcer");
  expect(await person.text()).not.toContain(MESSAGE);
});

test("an open tab follows an import, an edit and a deletion at once", async ({ visit, extension }) => {
  const person = await visit(form(field() + save(`type="button" onclick="this.form.submit()"`)), {
    value: BAD,
    profiles: [],
  });
  await extension.importProfiles([profileFor()]);
  await person.save();
  await person.blocked();
  await extension.importProfiles([
    profileFor({ fields: { ticket: { rules: "phone:DE", messages: { "*": "A phone now" } } } }),
  ]);
  expect(await person.text()).toContain("A phone now");
  await extension.send("deleteProfile", { id: (await extension.send("readStore")).profiles[0].id });
  await expect(person.tab.locator("[data-formproof], [aria-invalid]")).toHaveCount(0);
  await person.save();
  await person.sent();
  expect(await extension.context.pages()[0].evaluate(() => chrome.scripting.getRegisteredContentScripts())).toEqual([]);
});

test("a worker that stopped between storing a profile and registering its scripts catches up", async ({
  visit,
  extension,
}) => {
  await extension.importProfiles([profileFor()]);
  // All that such a stop leaves: the profile is stored, and nothing has followed from it.
  await extension.context.pages()[0].evaluate(async () => {
    await chrome.scripting.unregisterContentScripts();
    await chrome.storage.local.set({ changed: "later" });
  });
  const person = await visit(form(), { profiles: [] });
  await stopWorker(extension);
  await expect.poll(async () => (await person.status()).forms).toMatchObject([{ state: "blocks" }]);
  await person.tab.reload();
  await person.save();
  await person.blocked();
});

test("a frame that is open in a site with no profile gets its guard too", async ({ visit, extension, site }) => {
  const frame = site.page(form()).replace(site.origin, site.otherOrigin);
  const person = await visit(`<iframe src="${frame}" width="500" height="400"></iframe>`, { profiles: [] });
  await extension.importProfiles([profileFor({}, { sites: ["localhost"] })]);
  await person.tab.frameLocator("iframe").locator("button").click();
  await expect.poll(person.badge).toBe("1");
  await person.tab.evaluate("document.querySelector('iframe').remove()");
  await expect.poll(person.badge).toBe("");
});

test("in-page navigation moves in and out of a profile's paths", async ({ visit }) => {
  const person = await visit(form(), { value: BAD, profile: { sites: ["127.0.0.1/*#/tickets/*"] } });
  await person.save();
  await person.sent();
  await person.tab.evaluate("location.hash = '/tickets/7'");
  await person.save();
  await person.blocked();
  await person.tab.evaluate("history.pushState(null, '', '/elsewhere')");
  await person.seesNo();
  await person.save();
  await person.sent();
});

test("the mouse still fetches the enforcer after in-page navigation into a profile", async ({ visit }) => {
  const person = await visit(form(), { profile: { sites: ["127.0.0.1/tickets/*"] } });
  await person.status();
  await person.tab.mouse.move(300, 300);
  await person.tab.evaluate(() => history.pushState({}, "", "/tickets/new"));
  await person.tab.mouse.move(310, 310);
  await expect.poll(async () => (await scriptsIn(person)).join()).toContain("enforcer");
});

test("a page that comes back from the back-forward cache catches up", async ({ visit, extension }) => {
  const person = await visit(form(), { value: BAD });
  await person.save();
  await person.blocked();
  // The driver turns that cache off, so the page is told that it was in it, after a change that it did not hear of.
  await extension.context.pages()[0].evaluate(async (key) => {
    const state = (await chrome.storage.session.get(key))[key];
    await chrome.storage.session.set({ [key]: { ...state, paused: true } });
  }, `guard:${person.tabId}`);
  await person.tab.evaluate(() => dispatchEvent(new PageTransitionEvent("pageshow", { persisted: true })));
  await person.seesNo();
});

test("the status tells what was found", async ({ visit }) => {
  const forms = [
    { name: "Ticket", fields: { ticket: RULE, renamed: "required" } },
    { selector: "#gone", fields: { ticket: RULE } },
    { selector: "#panel", submit: ["#gone"], fields: { note: "required" } },
  ];
  const person = await visit(`${form()}<p id="panel"><input name="note"></p><iframe srcdoc="Help"></iframe>`, {
    profile: { forms },
  });
  expect(await person.status()).toMatchObject({
    paused: false,
    needsAccess: [],
    forms: [
      { name: "Ticket", state: "blocks", fieldsFound: 1, fieldsListed: 2, missing: ["renamed"] },
      { name: "#gone", state: "not-matched" },
      { name: "#panel", state: "warns", problem: expect.stringContaining("No Save control") },
    ],
  });
});

test("1,000 re-renders leak no element and no listener", async ({ visit }) => {
  const content = `${field()}<x-note></x-note>${save()}`;
  const person = await visit(
    component("x-note", "closed", "<input>", "setTimeout(() => root.firstChild.click())") + form(content),
  );
  await person.save();
  await person.blocked();
  const redraw = (times) =>
    person.tab.evaluate(
      async ([count, markup]) => {
        for (let round = 0; round < count; round++) {
          document.forms[0].innerHTML = markup;
          if (round % 50 === 0) document.forms[0].requestSubmit();
          await new Promise((next) => scheduler.postTask(next, { priority: "user-blocking" }));
        }
        document.forms[0].requestSubmit();
      },
      [times, content],
    );
  const counters = async () => {
    await person.tab.screenshot();
    await person.cdp.send("HeapProfiler.collectGarbage");
    return person.cdp.send("Memory.getDOMCounters");
  };
  await person.cdp.send("Accessibility.disable");
  await redraw(20);
  const before = await counters();
  await redraw(1000);
  await expect.poll(async () => (await counters()).nodes).toBeLessThan(before.nodes + 50);
  await expect.poll(async () => (await counters()).jsEventListeners).toBeLessThan(before.jsEventListeners + 50);
});

test("a page can neither hear the patch, nor press our buttons, nor reach the background", async ({
  visit,
  extension,
}) => {
  const spy = script(`overheard = [];
    const dispatch = EventTarget.prototype.dispatchEvent;
    EventTarget.prototype.dispatchEvent = function (event) { overheard.push(event.type); return dispatch.call(this, event) };
    Event = new Proxy(Event, { construct: (Kind, args) => (overheard.push(args[0]), new Kind(...args)) });
    addEventListener("formproof:connect", (event) => overheard.push(event.detail), true);
    dispatch.call(window, new CustomEvent("formproof:ready"));`);
  const person = await visit(spy + form(field() + save(`type="button" onclick="this.form.submit()"`)));
  await person.save();
  await person.blocked();
  expect(await person.tab.evaluate("overheard")).toEqual([]);
  expect(
    await person.tab.$$eval("[data-formproof]", (hosts) => hosts.map((host) => host.shadowRoot ?? host.innerHTML)),
  ).toEqual(["", ""]);
  expect(await person.tab.evaluate("[typeof formproofApis, typeof globalThis.chrome?.runtime?.sendMessage]")).toEqual([
    "undefined",
    "undefined",
  ]);

  const { object } = await person.cdp.send("DOM.resolveNode", {
    backendNodeId: (await person.button("Save anyway")).backendNodeId,
  });
  await person.cdp.send("Runtime.callFunctionOn", {
    objectId: object.objectId,
    functionDeclaration: "function () { this.click() }",
  });
  await person.blocked();
  expect((await extension.send("readStore")).profiles[0].revision).toBe(1);
});

test("a frame is told of, and may act on, only the profiles that cover it", async ({ visit, extension, site }) => {
  const remotes = { known: { url: `${site.origin}/save?id={value}` } };
  const person = await visit(form(), {
    profiles: [profileFor(), profileFor({}, { name: "Other", sites: ["localhost"], remotes })],
  });
  const ask = (request, payload) =>
    extension.context.pages()[0].evaluate(
      async ([tabId, message]) => {
        const func = (sent) => chrome.runtime.sendMessage(sent);
        return (await chrome.scripting.executeScript({ target: { tabId }, func, args: [message] }))[0].result;
      },
      [person.tabId, { request, payload }],
    );
  expect((await ask("guardConfig", { address: site.origin })).result.profiles).toMatchObject([{ name: "Tickets" }]);
  expect((await ask("guardConfig", { address: site.otherOrigin })).result.profiles).toEqual([]);
  for (const address of [site.origin, site.otherOrigin]) {
    const profile = { name: "Other", managed: false };
    expect(await ask("askRemote", { address, profile, remote: "known", value: "1" })).toHaveProperty("error");
    expect(
      await ask("amendProfile", { address, profile, changes: [{ form: 0, add: "ignore", entry: "button" }] }),
    ).toHaveProperty("error");
  }
  expect(site.saves).toEqual([]);
});

test("after an update there is one guard, after a restart it is back, and after removal there is none", async ({
  site,
}) => {
  const home = scratchFolder();
  const address = site.page(form(field() + save(`type="button" onclick="this.form.submit()"`)).replace("{value}", BAD));
  const first = await startExtension({ home });
  try {
    await first.importProfiles([profileFor()]);
    const person = await personAt(await first.open(address), site, first);
    await person.save();
    await person.blocked();
    const session = await first.context.browser().newBrowserCDPSession();
    await session.send("Extensions.loadUnpacked", { path: `${home}/extension` });
    await person.tab.bringToFront();
    await expect(person.tab.locator("[data-formproof], [aria-invalid]")).toHaveCount(0);
    const bridge = await first.open(first.url("manifest.json"));
    const status = () =>
      bridge.evaluate(
        (tabId) => chrome.runtime.sendMessage({ request: "guardStatus", payload: { tabId } }),
        person.tabId,
      );
    await expect.poll(async () => (await status()).result.forms).toMatchObject([{ state: "blocks" }]);
    await person.tab.bringToFront();
    await person.save();
    await person.blocked();
    await expect(person.tab.locator("[data-formproof]")).toHaveCount(2);
    await person.type(GOOD);
    await person.save();
    await person.sent();
  } finally {
    await first.close();
  }

  const second = await startExtension({ home });
  try {
    await expect
      .poll(() => second.context.pages()[0].evaluate(() => chrome.scripting.getRegisteredContentScripts()))
      .not.toEqual([]);
    const person = await personAt(await second.open(address), site, second);
    await person.save();
    await person.blocked();
    await (await second.context.browser().newBrowserCDPSession()).send("Extensions.uninstall", {
      id: second.extensionId,
    });
    await person.seesNo();
    await person.save();
    await person.sent();
  } finally {
    await second.close();
  }
});
