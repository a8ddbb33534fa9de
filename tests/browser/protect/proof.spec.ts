import { expect, test } from "../../support/fixtures.ts";
import { expectAccessible } from "../../support/screens.ts";
import { banner, clickOn, expectBlocked, pick, protect, startPicker, turnOn } from "./steps.ts";

const TICKET = `<form id="ticket" action="/save" novalidate><label>Title * <input name="title" value="Printer"></label>
  <label>Room <input name="room"></label><button>Save</button></form>`;
/** Nothing in it says what saves. */
const OBSCURE = `<main id="ticket"><label>Title * <input name="title"></label><label>Room <input name="room"></label>
  <span class="commit" style="cursor: pointer" onclick="save()">▣</span></main>
  <script>
    const save = () => fetch("/save", { method: "POST", body: "saved" });
    document.addEventListener("keydown", (event) => event.key === "F8" && save());
  </script>`;

async function statusOf(extension, tab) {
  return (await extension.send("guardStatus", { tabId: await extension.tabIdOf(tab) })).forms[0];
}

test("protection is untested until the guided test has seen a save stop, and the test saves nothing", async ({
  extension,
  site,
}) => {
  const tab = await extension.open(site.page(TICKET));
  const popup = await protect(extension, tab);
  await turnOn(popup);
  expect(await statusOf(extension, tab)).toMatchObject({ state: "blocks", untested: true });
  await popup.getByRole("button", { name: "Test it" }).click();
  await expect(banner(tab)).toContainText("Empty the field “Title”");

  await tab.getByRole("button", { name: "Save" }).click();
  await expect(banner(tab)).toContainText("Nothing was saved, but no rule is broken yet");
  await tab.getByLabel("Title").fill("");
  await expect(banner(tab)).toContainText("“Title” breaks a rule now");
  await tab.getByRole("button", { name: "Save" }).click();
  await expect(banner(tab)).toBeHidden();
  await expect.poll(async () => (await statusOf(extension, tab)).untested).toBeUndefined();

  await tab.getByLabel("Title").fill("Mended");
  // The page has its saves again a moment after the test.
  await expect(async () => {
    await tab.getByRole("button", { name: "Save" }).click();
    await expect.poll(() => site.saves, { timeout: 1000 }).not.toEqual([]);
  }).toPass();
  expect(site.saves[0]).toBe("?title=Mended&room=");
});

test("a real block is a proof too, which ends when the way to save is changed", async ({ extension, site }) => {
  const form = { selector: "#ticket", fields: { room: "required" } };
  const store = (more) =>
    extension.importProfiles([{ name: "Desk", sites: ["127.0.0.1"], forms: [{ ...form, ...more }] }]);
  await store();
  const tab = await extension.open(site.page(TICKET));
  const popup = await extension.openPopup(tab);
  await expect(popup.getByText("Untested: no save has been stopped yet")).toBeVisible();
  await expectAccessible(popup, extension, site);

  await expectBlocked(tab, tab.getByLabel("Room"));
  await tab.reload();
  await expect.poll(async () => (await statusOf(extension, tab)).untested).toBeUndefined();
  await store({ keys: ["F8"] });
  await expect.poll(async () => (await statusOf(extension, tab)).untested).toBe(true);
});

const WAYS = {
  control: (tab) => clickOn(tab, tab.getByText("▣")),
  shortcut: (tab) => tab.getByLabel("Room").press("F8"),
};

for (const [way, save] of Object.entries(WAYS)) {
  test(`a ${way} that is shown once saves nothing, and is guarded from then on`, async ({ extension, site }) => {
    const tab = await extension.open(site.page(OBSCURE));
    const popup = await protect(extension, tab);
    await expect(popup.getByText("No Save is known")).toBeVisible();
    await popup.getByRole("button", { name: "Show me how you save" }).click();
    await expect(banner(tab)).toContainText("Save as you always do");
    const window = await pick(extension, () => save(tab));
    await expect(window.getByText("Nothing was saved")).toBeVisible();
    await expectAccessible(window, extension, site);
    await turnOn(window);

    await tab.reload();
    await save(tab);
    await expect(tab.getByLabel("Title")).toHaveAttribute("aria-invalid", "true");
    expect(site.saves).toEqual([]);
    await tab.getByLabel("Title").fill("Printer");
    await save(tab);
    await expect.poll(() => site.saves).toEqual(["saved"]);
  });

  test(`a test that meets an unknown ${way} fails without saving, and offers it`, async ({ extension, site }) => {
    const tab = await extension.open(site.page(OBSCURE));
    const popup = await protect(extension, tab);
    await popup.getByRole("button", { name: "Turn on" }).click();
    await expect(popup.getByRole("heading", { name: "The rules are on, but Save is unknown" })).toBeVisible();
    await popup.getByRole("button", { name: "Test it" }).click();
    await expect(banner(tab)).toContainText("“Title” breaks a rule now");
    const window = await pick(extension, () => save(tab));
    await expect(window.getByText("The test failed")).toBeVisible();
    await turnOn(window, "Save changes");

    await tab.bringToFront();
    await save(tab);
    await expect.poll(async () => (await statusOf(extension, tab)).untested).toBeUndefined();
    expect(site.saves).toEqual([]);
  });
}

test("picking the Save button of a guarded form does not press it", async ({ extension, site }) => {
  await extension.importProfiles([{ name: "Desk", sites: ["127.0.0.1"], forms: [{ fields: { title: "required" } }] }]);
  const tab = await extension.open(site.page(TICKET));
  await startPicker(extension, tab);
  const window = await pick(extension, () => clickOn(tab, tab.getByRole("button", { name: "Save" })));
  await expect(window.getByRole("heading", { name: "Count this button as Save" })).toBeVisible();
  await window.close();

  // The page has its keys again a moment after the pick.
  await expect(async () => {
    await tab.getByLabel("Title").fill("Later");
    expect(await tab.getByLabel("Title").inputValue()).toBe("Later");
  }).toPass();
  await tab.getByRole("button", { name: "Save" }).click();
  await expect.poll(() => site.saves).toEqual(["?title=Later&room="]);
});
