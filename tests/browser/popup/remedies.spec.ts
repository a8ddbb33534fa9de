import { AT_EXTRA, BAD, EXTRA_POINT, field, form, MESSAGE, RULE, save, script } from "../../fixtures/guard/parts.ts";
import { expect, test } from "../../support/guarded.ts";
import { expectAccessible } from "../../support/screens.ts";

const button = (popup, name) => popup.getByRole("region", { name: "Protection" }).getByRole("button", { name });

test("where a page removes foreign elements, the popup explains the block and offers Save anyway", async ({
  visit,
  extension,
  site,
}) => {
  const tidy = script(
    `setInterval(() => document.querySelectorAll("html > div").forEach((each) => each.remove()), 50)`,
  );
  const person = await visit(form() + tidy, { value: BAD });
  await person.save();
  await expect.poll(person.badge).toBe("1");
  const popup = await extension.openPopup(person.tab);
  await expect(popup.locator(".remedy")).toContainText(MESSAGE);
  await expectAccessible(popup, extension, site);
  await button(popup, "Save anyway").click();
  expect(await person.sent()).toBe(`ticket=${BAD}&do=save`);
  await expect(popup.locator(".remedy")).toHaveCount(0);
});

test("without override the popup has no way round the block either", async ({ visit, extension }) => {
  const person = await visit(form(), { profile: { override: false } });
  await person.save();
  await person.blocked();
  const { blocked } = await person.status();
  expect(blocked).toMatchObject({ canOverride: false });
  await extension.send("saveAnyway", { tabId: person.tabId, frameId: blocked.frameId });
  await person.blocked();
});

test("“is not a save” is undone in the popup, also after a reload", async ({ visit, extension, site }) => {
  const person = await visit(form(`${field()}${save()}<button ${AT_EXTRA}>Add row</button>`));
  await person.tab.mouse.click(...EXTRA_POINT);
  await person.press("is not a save");
  await person.sent();
  await person.sees("no longer take");
  await person.tab.reload();
  const popup = await extension.openPopup(person.tab);
  await popup.getByText("Controls that are not a save (1)").click();
  await expectAccessible(popup, extension, site);
  await button(popup, "Undo: Add row").click();
  await expect(popup.getByText("is checked like a save again")).toBeVisible();
  expect(await person.stored()).toEqual({ fields: { ticket: RULE } });
});

test("a profile that no longer fits shows on the badge and in the popup, and is mended there", async ({
  visit,
  extension,
  site,
}) => {
  const fields = { ticket: [], notes: "required" };
  const person = await visit(form(`${field()}${save()}<input name="case[notes]" aria-label="Remarks">`), {
    form: { fields },
  });
  await person.save();
  await person.sent();
  await expect.poll(person.badge).toBe("!");
  const popup = await extension.openPopup(person.tab);
  await expect(popup.getByText("Blocks in part")).toBeVisible();
  await expectAccessible(popup, extension, site);
  await button(popup, "Update the profile").click();
  await expect(popup.getByText("Blocks", { exact: true })).toBeVisible();
  expect(await person.badge()).not.toBe("!");
  expect((await person.stored()).fields).toEqual({ ticket: [], "case[notes]": "required" });
});
