import { readFileSync } from "node:fs";
import { FORMLESS_APP } from "../../fixtures/protect/formless.ts";
import { expect, startExtension, test } from "../../support/fixtures.ts";
import { expectAccessible } from "../../support/screens.ts";
import { stopWorker } from "../../support/worker.ts";
import { addRule, banner, clickOn, expectBlocked, pick, startPicker, turnOn } from "./steps.ts";

const SPY = `<script>
  window.heard = [];
  for (const type of ["pointerdown", "mousedown", "pointerup", "mouseup", "click", "mouseover", "keydown", "keyup", "focusin", "change"])
    document.addEventListener(type, () => heard.push(type), true);
</script>`;
const TICKET = `<form id="ticket" action="/save"><label>Title <input name="title"></label>
  <label><input type="checkbox" name="agreed"> Agreed</label><button>Save</button></form>`;

test("a field picked with the mouse gets a rule that survives a reload", async ({ extension, site }) => {
  const tab = await extension.open(site.page(FORMLESS_APP + SPY));
  const popup = await extension.openPopup(tab);
  await popup.getByRole("button", { name: "Pick a field" }).click();
  await expect(banner(tab)).toContainText("Click a field or the Save button");
  await stopWorker(extension);

  const window = await pick(extension, () => clickOn(tab, tab.getByText("Notes")));
  await expect(banner(tab)).toBeHidden();
  expect((await tab.evaluate(() => heard)).filter((type) => type !== "mouseover")).toEqual([]);
  await expect(window.locator(".draft-field legend")).toHaveText(["Notes"]);
  await addRule(window, "Notes", "Digits only");
  await expectAccessible(window, extension, site);
  await turnOn(window);

  await tab.reload();
  await tab.getByLabel("Notes").fill("abc");
  await expectBlocked(tab, tab.getByLabel("Notes"));
  await tab.getByLabel("Notes").fill("123");
  await tab.getByRole("button", { name: "Save", exact: true }).click();
  await expect.poll(() => site.saves).toEqual(["Save"]);
});

test("the keyboard picks in a shadow root in another site's frame", async ({ extension, site }) => {
  const framed = site.page(`<div><template shadowrootmode="closed">${TICKET}</template></div>${SPY}`);
  const tab = await extension.open(
    site.page(
      `<input aria-label="First"><iframe title="App" src="${framed.replace(site.origin, site.otherOrigin)}"></iframe>`,
    ),
  );
  await startPicker(extension, tab);
  await tab.keyboard.press("ArrowDown");
  await expect(banner(tab)).toContainText("Field: First");
  await tab.keyboard.press("Tab");
  await expect(tab.frameLocator("iframe").locator("[data-part=outline]")).toBeVisible();
  await tab.keyboard.press("ArrowDown");
  const window = await pick(extension, () => tab.keyboard.press("Space"));

  await window.getByRole("group", { name: "Agreed" }).getByLabel("Required").check();
  await turnOn(window);
  const [{ sites, forms }] = await extension.storedProfiles();
  expect(sites[0]).toMatch(/^localhost:/);
  expect(forms).toMatchObject([{ selector: expect.stringMatching(/^form#ticket/), fields: { agreed: "required" } }]);
  expect(await tab.frames()[1].evaluate(() => heard)).toEqual([]);
});

test("any control can be picked as Save, a disabled one too", async ({ extension, site }) => {
  const tab = await extension.open(
    site.page(`<main><label>Code * <input name="code"></label>
      <button disabled data-testid="book" style="pointer-events: none">Book it</button><button>Hold it</button>
      <label>Seat <input name="seat"></label></main>`),
  );
  await startPicker(extension, tab);
  const window = await pick(extension, () => clickOn(tab, tab.getByText("Book it")));
  await expect(window.getByLabel("Book it")).toBeChecked();
  await turnOn(window);
  expect((await extension.storedProfiles())[0].forms).toMatchObject([
    { submit: ['button[data-testid="book"]'], fields: { code: { rules: "required" } } },
  ]);
});

test("Escape leaves in every frame, and a dialog stays open", async ({ extension, site }) => {
  const tab = await extension.open(
    site.page(
      `<dialog id="box">${TICKET}<iframe title="Inner" srcdoc="<input>"></iframe></dialog><script>box.showModal()</script>`,
    ),
  );
  await startPicker(extension, tab);
  await expect(banner(tab)).toBeVisible();
  await tab.keyboard.press("Escape");
  await expect(tab.locator("[data-formproof]")).toHaveCount(0);
  await expect(tab.frameLocator("iframe").locator("[data-formproof]")).toHaveCount(0);
  await expect(tab.getByRole("dialog")).toBeVisible();
  await expect(() => tab.getByLabel("Agreed").check()).toPass();
});

test("events that the page makes up pick nothing", async ({ extension, site }) => {
  const tab = await extension.open(site.page(TICKET));
  await startPicker(extension, tab);
  await tab.getByLabel("Title").evaluate((field) => {
    const { x, y } = field.getBoundingClientRect();
    field.focus();
    field.dispatchEvent(new PointerEvent("pointerup", { bubbles: true, clientX: x + 2, clientY: y + 2 }));
    field.dispatchEvent(new KeyboardEvent("keydown", { bubbles: true, key: "Enter" }));
    field.click();
  });
  const window = await pick(extension, () => clickOn(tab, tab.getByLabel("Agreed")));
  await expect(window.locator(".draft-field legend")).toHaveText(["Agreed"]);
  await expect(tab.getByLabel("Agreed")).not.toBeChecked();
});

test("the whole prompt shows in French", async ({ site }) => {
  const extension = await startExtension({ language: "fr" });
  const tab = await extension.open(site.page(TICKET));
  await startPicker(extension, tab);
  await expect(banner(tab)).toContainText(JSON.parse(readFileSync("_locales/fr/picker.json", "utf8")).picker_prompt);
  const cut = await banner(tab).evaluate(
    (box) => [...box.children].filter((part) => part.scrollWidth > part.clientWidth).length,
  );
  await extension.close();
  expect(cut).toBe(0);
});

test.describe(() => {
  test.use({ ownBrowser: true });

  test("a field's context menu opens the same window", async ({ extension, site }) => {
    const tab = await extension.open(site.page(TICKET));
    const id = await extension.tabIdOf(tab);
    await tab.getByLabel("Title").click({ button: "right" });
    // No browser lets a test click its menus, so the menu's event is raised in the worker.
    const worker = extension.context.serviceWorkers().at(-1);
    // The item is added a moment after the install.
    await expect(() => worker.evaluate(() => chrome.contextMenus.update("add-rule", {}))).toPass({ timeout: 5000 });
    const window = await pick(extension, () =>
      worker.evaluate(
        (id) => chrome.contextMenus.onClicked.dispatch({ menuItemId: "add-rule", frameId: 0 }, { id }),
        id,
      ),
    );
    await expect(window.locator(".draft-field legend")).toHaveText(["Title"]);
  });
});
