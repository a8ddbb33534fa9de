import {
  AT_EXTRA,
  BAD,
  EXTRA_POINT,
  field,
  form,
  GOOD,
  MESSAGE,
  post,
  RULE,
  save,
} from "../../fixtures/guard/parts.ts";
import { expect, profileFor, test } from "../../support/guarded.ts";

const withExtra = (control) => form(field() + save() + control);
const ADD_ROW = withExtra(`<button name="do" value="add" ${AT_EXTRA}>Add row</button>`);
const storedForm = async (extension) => (await extension.send("readStore")).profiles[0].profile.forms[0];

async function manage(extension, profile) {
  const [bridge] = extension.context.pages();
  await bridge.evaluate((managed) => chrome.storage.local.set({ managed }), JSON.stringify({ profiles: [profile] }));
  await extension.send("changeSettings", { sounds: false });
}

for (const [name, options] of Object.entries({
  profile: { profile: { mode: "warn" } },
  field: { form: { fields: { ticket: { ...RULE, mode: "warn" } } } },
})) {
  test(`a ${name} that warns shows its message and lets the save through`, async ({ visit }) => {
    const person = await visit(form(), { value: BAD, ...options });
    await person.save();
    await person.sent();
    await person.sees();
    expect(await person.activity()).toEqual(["Ticket digits_only warned"]);
    expect((await person.status()).forms).toMatchObject([{ state: "warns" }]);
  });
}

test("Save anyway holds through the page's later steps, and for that save only", async ({ visit }) => {
  const later = `onsubmit="if (!this.ready) { event.preventDefault(); setTimeout(() => { this.ready = true; this.requestSubmit(); this.ready = false }, 30) }"`;
  const person = await visit(form(undefined, later), { value: BAD });
  await person.save();
  await person.press("Save anyway");
  expect(await person.sent()).toBe(`ticket=${BAD}`);
  await person.seesNo("Not saved");
  await person.save();
  await person.blocked();
  expect(await person.activity()).toEqual(
    ["blocked", "saved-anyway", "blocked"].map((outcome) => `Ticket digits_only ${outcome}`),
  );
  expect(JSON.stringify(await person.status())).not.toContain(BAD);
});

test("a profile can withhold Save anyway", async ({ visit }) => {
  const person = await visit(form(), { profile: { override: false } });
  await person.save();
  await person.blocked();
  expect(await person.button("Save anyway")).toBeUndefined();
  expect(await person.button("not a save")).toBeUndefined();
});

for (const [name, [control, attributes = ""]] of Object.entries({
  "a draft button": [`<button formnovalidate ${AT_EXTRA}>Draft</button>`],
  "a draft button whose form submits itself": [
    `<button formnovalidate ${AT_EXTRA}>Draft</button>`,
    `onsubmit="this.submit(); return false"`,
  ],
  "an ignored button": [`<button class="skip" ${AT_EXTRA}><b>Cancel</b></button>`],
  "an ignored postback link": [`<a class="skip" href="javascript:document.forms[0].submit()" ${AT_EXTRA}>Look up</a>`],
  "an ignored button that clicks Save": [
    `<button type="button" class="skip" onclick="this.form.do.click()" ${AT_EXTRA}>Look up</button>`,
  ],
  "an ignored box that posts back": [
    `<input type="checkbox" class="skip" onchange="setTimeout(() => this.form.submit())" ${AT_EXTRA}>`,
  ],
})) {
  test(`${name} goes through`, async ({ visit }) => {
    const person = await visit(form(field() + save() + control, attributes), {
      value: BAD,
      form: { ignore: [".skip"] },
    });
    await person.tab.mouse.click(80, EXTRA_POINT[1]);
    await person.sent();
    await person.save();
    await person.blocked();
  });
}

test("one click says that a control is not a save, and does what it was for", async ({ visit, extension }) => {
  const person = await visit(ADD_ROW);
  await person.save();
  await person.blocked();
  expect(await person.button("not a save")).toBeUndefined();
  await person.tab.mouse.click(...EXTRA_POINT);
  await person.press("“Add row” is not a save");
  expect(await person.sent()).toBe("ticket=&do=add");
  await person.sees("no longer take “Add row” for a save");
  expect((await storedForm(extension)).ignore).toHaveLength(1);
  await person.tab.reload();
  await person.tab.mouse.click(...EXTRA_POINT);
  await person.sent();
  await person.save();
  await person.blocked();
});

test("a postback can be called not a save too", async ({ visit, extension }) => {
  const person = await visit(
    withExtra(`<a id="lookup" href="javascript:document.forms[0].submit()" ${AT_EXTRA}>Look up</a>`),
  );
  await person.tab.mouse.click(...EXTRA_POINT);
  await person.press("“Look up” is not a save");
  await person.sent();
  await expect.poll(async () => (await storedForm(extension)).ignore).toEqual([expect.stringContaining("#lookup")]);
});

test("under the organisation's profile that lasts for the tab, and needs its leave to override", async ({
  visit,
  extension,
}) => {
  await manage(extension, profileFor());
  const person = await visit(ADD_ROW, { profiles: [] });
  await person.tab.mouse.click(...EXTRA_POINT);
  await person.press("is not a save");
  await person.sent();
  await person.sees("in this tab");
  await person.tab.reload();
  await person.tab.mouse.click(...EXTRA_POINT);
  await person.sent();

  await manage(extension, profileFor({}, { override: false }));
  const other = await visit(ADD_ROW, { profiles: [] });
  await other.tab.mouse.click(...EXTRA_POINT);
  await other.blocked();
  expect(await other.button("not a save")).toBeUndefined();
});

test.describe(() => {
  test.use({ ownBrowser: true });

  test("a pause is for one tab, and lasts over its pages", async ({ visit, extension }) => {
    const other = await visit(form());
    const person = await visit(form());
    await person.save();
    await person.blocked();
    await extension.send("setPaused", { tabId: person.tabId, paused: true });
    await person.sees("paused in this tab");
    expect(await person.text()).not.toContain(MESSAGE);
    await person.tab.reload();
    await person.save();
    await person.sent();
    await other.tab.bringToFront();
    await other.save();
    await other.blocked();

    const [worker] = extension.context.serviceWorkers();
    await worker.evaluate((id) => chrome.commands.onCommand.dispatch("toggle-pause", { id }), person.tabId);
    await person.tab.bringToFront();
    await person.sees("checking this tab again");
    await person.save();
    await person.blocked();
  });
});

test("Enter that picks a suggestion is no save", async ({ visit }) => {
  const input = field(
    `role="combobox" aria-expanded="true" onkeydown="if (event.key === 'Enter') this.value = '${GOOD}'"`,
  );
  const person = await visit(`<div id="panel">${input}${save(`onclick="${post()}"`)}</div>`, {
    form: { selector: "#panel", submit: ["button"] },
  });
  await person.type(BAD);
  await person.tab.keyboard.press("Enter");
  await expect(person.tab.locator("input")).toHaveValue(GOOD);
});

for (const [name, sabotage] of Object.entries({
  "an error in the enforcer": () => {
    Element.prototype.checkVisibility = () => {
      throw new Error("broken");
    };
  },
  "an enforcer that never arrives": () => {
    chrome.runtime.sendMessage = (
      (send) => (message) =>
        message.request === "loadGuardParts" ? new Promise(() => {}) : send(message)
    )(chrome.runtime.sendMessage);
  },
})) {
  test(`${name} lets the save through, and the next page says so`, async ({ visit, extension, site }) => {
    site.add("/done", (_, response) => response.writeHead(200, { "content-type": "text/html" }).end("<p>Thank you"));
    const person = await visit(`<form action="/done">${field() + save()}</form>`);
    await extension.context
      .pages()[0]
      .evaluate(`chrome.scripting.executeScript({ target: { tabId: ${person.tabId} }, func: ${sabotage} })`);
    await person.save();
    await person.tab.waitForURL(/done/);
    await person.sees("could not check this form");
    expect(await person.activity()).toContain("  let-through");
    expect(person.errors.splice(0).length).toBeGreaterThan(0);
  });
}
