import { form } from "../../fixtures/guard/parts.ts";
import { bundle } from "../../support/bundle.ts";
import { expect, test } from "../../support/guarded.ts";

const SHOELACE = `<script type="module" src="/node_modules/@shoelace-style/shoelace/cdn/shoelace.js"></script>`;

test("a MUI dialog with no form is guarded, and its focus trap lets Save anyway work", async ({ visit, site }) => {
  site.add("/bundle.js", await bundle("tests/fixtures/guard/mui-dialog.jsx"));
  const fields = {
    customer: { label: "Customer", rules: "required" },
    plan: "required",
    city: { label: "City", rules: "required" },
    terms: "accepted",
  };
  const person = await visit(`<script src="/bundle.js"></script>`, {
    form: { selector: ".order", submit: [".save"], fields },
  });
  const { tab } = person;
  const city = tab.getByRole("combobox", { name: "City" });
  await tab.click(".save");
  await person.blocked("check 4 fields");
  await tab.keyboard.type("Ada");
  // The list is drawn anew without that field.
  await person.sees("check 3 fields");
  await person.press("Plan");
  await expect(tab.getByRole("combobox", { name: "Plan" })).toBeFocused();
  await tab.getByRole("combobox", { name: "Plan" }).click();
  await tab.getByRole("option").click();
  await city.click();
  await city.pressSequentially("Ly");
  await tab.keyboard.press("Enter");
  await expect(city).toHaveValue("Lyon");
  await person.blocked("check 1 field");
  await person.press("Save anyway");
  await person.sent();
  await expect(tab.locator("[data-formproof], [role=dialog]")).toHaveCount(0);
});

test("of two Shoelace buttons, only the one that was called not a save is let through", async ({ visit }) => {
  const buttons = ["Save", "Look up"].map(
    (name) => `<sl-button type="submit" name="do" value="${name}">${name}</sl-button>`,
  );
  const person = await visit(SHOELACE + form(`<sl-input name="ticket" label="Ticket"></sl-input>${buttons.join("")}`));
  const click = (name) => person.tab.getByRole("button", { name }).click();
  await click("Look up");
  await person.press("“Look up” is not a save");
  expect(await person.sent()).toBe("do=Look+up&ticket=");
  await person.sees("no longer take");
  await click("Look up");
  await person.sent();
  await click("Save");
  await person.blocked();
  await person.press("Save anyway");
  expect(await person.sent()).toBe("do=Save&ticket=");
});

test("a Shoelace radio group and select are read outside a form too", async ({ visit }) => {
  const group = `<sl-radio-group name="size" label="Size"><sl-radio value="s">S</sl-radio><sl-radio value="m">M</sl-radio></sl-radio-group>
    <sl-select name="country" label="Country" value="de"><sl-option value="de">Germany</sl-option></sl-select>`;
  const person = await visit(
    `${SHOELACE}<div id="panel">${group}<button onclick="fetch('/save', {method: 'POST'})">Save</button></div>`,
    {
      form: { selector: "#panel", submit: ["button"], fields: { size: "required|in:m", country: "required|in:de" } },
    },
  );
  await person.tab.getByRole("radio").first().waitFor();
  await person.tab.click("button");
  await person.blocked("check 1 field");
  await person.tab.click("[value=m]");
  await person.tab.click("#panel > button");
  await person.sent();
});
