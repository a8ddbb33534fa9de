import { FIELD_POINT, SAVE_POINT } from "../fixtures/guard/parts.ts";

async function pressOnSave(tab, key) {
  await tab.focus("#go, button");
  await tab.keyboard.press(key);
}

/** The ways in which a person starts a route's save, in a tab of either browser. Each browser has its own way to tap. */
export const GESTURES = {
  click: (tab) => tab.mouse.click(...SAVE_POINT),
  space: (tab) => pressOnSave(tab, " "),
  return: (tab) => pressOnSave(tab, "Enter"),
  async enter(tab) {
    await tab.mouse.click(...FIELD_POINT);
    await tab.keyboard.press("Enter");
  },
};
