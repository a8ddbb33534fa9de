import { expect } from "@playwright/test";
import { FIELD_POINT, MESSAGE, SAVE_POINT } from "../fixtures/guard/parts.ts";

/** What a person does at a guarded tab, in either browser. `text` gives what they are told, and `placeOf` finds a button. */
export function personWith({ tab, tabId, site, bridge, send, text, placeOf, stored }) {
  const status = () => send("guardStatus", { tabId });
  const sees = (words = MESSAGE) => expect.poll(text).toContain(words);
  /** Lets a request that the page has started reach the server. */
  const settle = () => tab.evaluate(() => fetch("/settle", { mode: "no-cors" }).then(() => {}));
  const keys = async (chord) => {
    const all = chord.split("+");
    for (const key of all) await tab.keyboard.down(key);
    for (const key of all.reverse()) await tab.keyboard.up(key);
  };
  const retype = async (value) => {
    await keys(process.platform === "darwin" ? "Meta+a" : "Control+a");
    await (value ? tab.keyboard.type(value) : tab.keyboard.press("Delete"));
  };
  return {
    tab,
    tabId,
    text,
    status,
    stored,
    sees,
    settle,
    keys,
    badge: () => bridge.evaluate((id) => chrome.action.getBadgeText({ tabId: id }), tabId),
    activity: async () => (await status()).activity.map(({ field, rule, outcome }) => `${field} ${rule} ${outcome}`),
    seesNo: (words = MESSAGE) => expect.poll(text).not.toContain(words),
    has: async (name) => Boolean(await placeOf(name)),
    click: (selector) => tab.click(selector),
    until: (condition) => expect.poll(() => tab.evaluate(condition)).toBeTruthy(),
    async type(value) {
      await tab.mouse.click(...FIELD_POINT);
      await retype(value);
    },
    async fill(selector, value) {
      await tab.click(selector);
      await retype(value);
    },
    save: () => tab.mouse.click(...SAVE_POINT),
    async press(name) {
      await expect.poll(() => placeOf(name)).toBeTruthy();
      const { x, y, width, height } = await placeOf(name);
      await tab.mouse.click(x + width / 2, y + height / 2);
    },
    async blocked(words = MESSAGE) {
      await sees("Not saved");
      await sees(words);
      await settle();
      expect(site.saves).toEqual([]);
    },
    /** The one request that was sent. */
    async sent() {
      await expect.poll(() => site.saves.length).toBeGreaterThan(0);
      await settle();
      expect(site.saves).toHaveLength(1);
      return site.saves.pop();
    },
  };
}
