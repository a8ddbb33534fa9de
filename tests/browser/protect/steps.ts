import { expect } from "../../support/fixtures.ts";

export async function protect(extension, tab) {
  const popup = await extension.openPopup(tab);
  await popup.getByRole("button", { name: "Protect this form" }).click();
  await expect(popup.getByRole("heading", { name: "Protect this form" })).toBeFocused();
  return popup;
}

export async function turnOn(review, name = "Turn on") {
  await review.getByRole("button", { name }).click();
  await expect(review.getByRole("heading", { name: "The rules are on, but untested" })).toBeVisible();
}

export async function addRule(review, field, title) {
  await review.getByRole("button", { name: new RegExp(`^Add rule ?: ${field}`) }).click();
  await review
    .getByRole("dialog")
    .getByRole("button", { name: new RegExp(`^${title}`) })
    .click();
}

export async function startPicker(extension, tab) {
  await extension.send("startPicking", { tabId: await extension.tabIdOf(tab) });
}

/** The window that opens once `gesture` has picked something. */
export async function pick(extension, gesture) {
  const [window] = await Promise.all([extension.context.waitForEvent("page"), gesture()]);
  return window;
}

export async function clickOn(tab, target) {
  const { x, y, width, height } = await target.boundingBox();
  await tab.mouse.click(x + width / 2, y + height / 2);
}

export async function expectBlocked(tab, field, save = tab.getByRole("button", { name: "Save", exact: true })) {
  await tab.bringToFront();
  await save.click();
  await expect(field).toHaveAttribute("aria-invalid", "true");
}

export const banner = (tab) => tab.locator("[data-part=banner]");
