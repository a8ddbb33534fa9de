// Forms built as each library's manual advises must raise nothing.
import { bundle } from "../../support/bundle.ts";
import { expect, test } from "../../support/fixtures.ts";

const SHOELACE = "/node_modules/@shoelace-style/shoelace/cdn";

async function auditOnce(extension, address, selector) {
  const tab = await extension.open(address);
  await tab.locator(selector).first().waitFor();
  const { findings, forms } = await extension.audit(tab);
  return {
    findings: findings.map(({ check, element }) => `${check} ${element}`),
    names: forms.flatMap(({ fields }) => fields.map(({ accessibleName }) => accessibleName)),
  };
}

test("MUI", async ({ extension, site }) => {
  site.add("/app.js", await bundle("tests/fixtures/audit/material-form.jsx"));
  const address = site.page('<div id="app"></div><script src="/app.js"></script>');
  const { findings, names } = await auditOnce(extension, address, "button[type=submit]");
  expect(findings).toEqual([]);
  expect(names).toEqual(expect.arrayContaining(["Email", "Size", "Drink", "Slow", "Sweetness"]));
});

test("Shoelace", async ({ extension, site }) => {
  const address = site.page(`
    <link rel="stylesheet" href="${SHOELACE}/themes/light.css">
    <style>sl-radio { margin: 8px }</style>
    <script type="module" src="${SHOELACE}/shoelace.js"></script>
    <form>
      <sl-input name="email" type="email" label="Email" autocomplete="email" required></sl-input>
      <sl-textarea name="notes" label="Notes"></sl-textarea>
      <sl-select name="size" label="Size" required><sl-option value="m">Medium</sl-option></sl-select>
      <sl-radio-group name="speed" label="Speed"><sl-radio value="s">Slow</sl-radio><sl-radio value="f">Fast</sl-radio></sl-radio-group>
      <sl-checkbox name="terms" required>I agree</sl-checkbox><sl-switch name="gift">Gift</sl-switch>
      <sl-button type="submit">Order</sl-button>
    </form>`);
  const { findings, names } = await auditOnce(extension, address, "sl-button button");
  expect(findings).toEqual([]);
  expect(names).toEqual(expect.arrayContaining(["Notes", "Slow", "Gift"]));
});

test("Select2", async ({ extension, site }) => {
  const address = site.page(`
    <link rel="stylesheet" href="/node_modules/select2/dist/css/select2.css">
    <script src="/node_modules/jquery/dist/jquery.js"></script><script src="/node_modules/select2/dist/js/select2.js"></script>
    <form><p><label for="size">Size</label> <select id="size" name="size" required><option>Medium</select></p><button>Order</button></form>
    <script>$("select").select2()</script>`);
  expect(await auditOnce(extension, address, ".select2")).toEqual({ findings: [], names: ["Size", "…"] });
});
