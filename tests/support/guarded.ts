import { FIELD_POINT, MESSAGE, RULE, SAVE_POINT } from "../fixtures/guard/parts.ts";
import { test as base, expect } from "./fixtures.ts";

export { expect };

export const profileFor = (form = {}, profile = {}) => ({
  name: "Tickets",
  sites: ["127.0.0.1"],
  forms: [{ fields: { ticket: RULE }, ...form }],
  ...profile,
});

/** A person at a tab, who sees what a screen reader is given: Formproof's messages are in closed shadow roots. */
export async function personAt(tab, site, extension) {
  const cdp = await tab.context().newCDPSession(tab);
  const tabId = await extension.tabIdOf(tab);
  const [bridge] = extension.context.pages();
  const nodes = async () => {
    const { nodes: all } = await cdp.send("Accessibility.getFullAXTree");
    return all
      .filter((node) => !node.ignored)
      .map(({ role, name, description, properties = [], backendDOMNodeId }) => ({
        ...Object.fromEntries(properties.map((property) => [property.name, property.value.value])),
        role: role?.value,
        name: name?.value ?? "",
        description: description?.value ?? "",
        backendNodeId: backendDOMNodeId,
      }));
  };
  const text = async () => (await nodes()).map(({ name }) => name).join("\n");
  const boxOf = async ({ backendNodeId }) => {
    const [x, y, right, , , bottom] = (await cdp.send("DOM.getBoxModel", { backendNodeId })).model.border;
    return { x, y, width: right - x, height: bottom - y };
  };
  const button = async (name) => (await nodes()).find((node) => node.role === "button" && node.name.includes(name));
  const status = () => extension.send("guardStatus", { tabId });
  return {
    tab,
    tabId,
    cdp,
    nodes,
    text,
    boxOf,
    button,
    status,
    badge: () => bridge.evaluate((id) => chrome.action.getBadgeText({ tabId: id }), tabId),
    activity: async () => (await status()).activity.map(({ field, rule, outcome }) => `${field} ${rule} ${outcome}`),
    sees: (words = MESSAGE) => expect.poll(text).toContain(words),
    seesNo: (words = MESSAGE) => expect.poll(text).not.toContain(words),
    async type(value) {
      await tab.mouse.click(...FIELD_POINT);
      await tab.keyboard.press("ControlOrMeta+a");
      await (value ? tab.keyboard.type(value) : tab.keyboard.press("Delete"));
    },
    save: () => tab.mouse.click(...SAVE_POINT),
    async press(name) {
      await expect.poll(() => button(name)).toBeDefined();
      const { x, y, width, height } = await boxOf(await button(name));
      await tab.mouse.click(x + width / 2, y + height / 2);
    },
    /** Lets a request that the page has started reach the server. */
    settle: () => tab.evaluate(() => fetch("/settle", { mode: "no-cors" }).then(() => {})),
    async blocked(words = MESSAGE) {
      await this.sees("Not saved");
      await this.sees(words);
      await this.settle();
      expect(site.saves).toEqual([]);
    },
    /** The one request that was sent. */
    async sent() {
      await expect.poll(() => site.saves.length).toBeGreaterThan(0);
      await this.settle();
      expect(site.saves).toHaveLength(1);
      return site.saves.pop();
    },
  };
}

/** `visit(markup, { form, profile, value })` stores a profile for the site, and opens the page. */
export const test = base.extend({
  visit: async ({ extension, site }, use) => {
    const errors = [];
    await use(
      async (markup, { form, profile, value = "", policy, waitUntil, profiles = [profileFor(form, profile)] } = {}) => {
        if (profiles.length > 0) await extension.importProfiles(profiles);
        const tab = await extension.context.newPage();
        tab.on("pageerror", (error) => errors.push(error.message));
        tab.on("console", (line) => line.text().startsWith("Formproof:") && errors.push(line.text()));
        await tab.goto(site.page(markup.replaceAll("{value}", value), policy), { waitUntil });
        return Object.assign(await personAt(tab, site, extension), { errors });
      },
    );
    expect(errors).toEqual([]);
  },
});
