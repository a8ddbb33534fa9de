import { bundle } from "../../support/bundle.ts";
import { expect, test } from "../../support/fixtures.ts";
import { clickOn, pick, protect, startPicker, turnOn } from "./steps.ts";

const SELECT2 = `<link rel="stylesheet" href="/node_modules/select2/dist/css/select2.css">
  <form action="/save" novalidate><p><label>Company * <input name="company"></label>
  <p><label for="country">Country *</label> <select id="country" name="country" style="width: 200px"><option></option><option>Germany</option></select>
  <p><label for="tags">Tags</label> <select id="tags" name="tags[]" multiple style="width: 200px"><option>New</option></select>
  <p><button>Save</button></form>
  <script src="/node_modules/jquery/dist/jquery.js"></script><script src="/node_modules/select2/dist/js/select2.js"></script>
  <script>$("select").select2()</script>`;

const SHOELACE = `<link rel="stylesheet" href="/node_modules/@shoelace-style/shoelace/cdn/themes/light.css">
  <script type="module" src="/node_modules/@shoelace-style/shoelace/cdn/shoelace.js"></script>
  <div><sl-input name="company" label="Company" required></sl-input>
  <sl-select name="country" label="Country" required><sl-option value="de">Germany</sl-option></sl-select>
  <sl-select name="source" label="Source"><sl-option value="web">Web</sl-option></sl-select>
  <sl-radio-group name="size" label="Size"><sl-radio value="s">Small</sl-radio><sl-radio value="l">Large</sl-radio></sl-radio-group>
  <sl-checkbox name="news">Newsletter</sl-checkbox>
  <sl-button>Cancel</sl-button><sl-button variant="primary" onclick="fetch('/save', { method: 'POST', body: 'saved' })">Save</sl-button></div>`;

const APPS = {
  Select2: {
    markup: async () => SELECT2,
    fields: ["Company", "Country", "Tags"],
    country: ".select2-selection--single",
  },
  Shoelace: {
    markup: async () => SHOELACE,
    fields: ["Company", "Country", "Source", "Size", "Newsletter"],
    country: "sl-select[name=country] [part=combobox]",
  },
  MUI: {
    markup: async (site) =>
      `<div id="root"></div><script src="${site.add("/mui.js", await bundle("tests/fixtures/protect/mui.jsx"))}"></script>`,
    fields: ["Company", "Country", "Owner", "Notes"],
    country: "div[role=combobox]",
  },
};

for (const [library, { markup, fields, country }] of Object.entries(APPS)) {
  test(`an app made with ${library} is picked from and protected`, async ({ extension, site }) => {
    const tab = await extension.open(site.page(await markup(site)));
    await tab.locator(country).hover();
    await startPicker(extension, tab);
    const window = await pick(extension, () => clickOn(tab, tab.locator(country)));
    await expect(window.locator(".draft-field legend")).toHaveText(["Country"]);
    await expect(tab.getByRole("option", { name: "Germany" })).toBeHidden();
    await window.close();

    const popup = await protect(extension, tab);
    await expect(popup.locator(".draft-field legend")).toHaveText(fields);
    await turnOn(popup);

    await tab.bringToFront();
    await tab.reload();
    const save = tab.getByRole("button", { name: "Save", exact: true });
    const blocked = async () =>
      (await extension.send("guardStatus", { tabId: await extension.tabIdOf(tab) })).activity.map(
        ({ outcome }) => outcome,
      );
    await tab.getByRole("textbox", { name: "Company" }).fill("Acme");
    await save.click();
    await expect.poll(blocked).toEqual(["blocked"]);

    await tab.locator(country).click();
    await tab.getByRole("option", { name: "Germany" }).click();
    await save.click();
    await expect.poll(() => site.saves).toHaveLength(1);
  });
}
