import { FORMLESS_APP } from "../../fixtures/protect/formless.ts";
import { expect, test } from "../../support/fixtures.ts";
import { expectAccessible } from "../../support/screens.ts";
import { html } from "../../support/site.ts";
import { addRule, expectBlocked, protect, turnOn } from "./steps.ts";

const ORDER = `<form id="order" action="/save" novalidate><label>Reference * <input name="ref"></label>
  <label>Note * <input name="note"></label><button>Save</button><button name="cancel">Cancel</button></form>`;

test("rules are unticked and added in plain words, and a second review edits the same form", async ({
  extension,
  site,
}) => {
  const tab = await extension.open(site.page(ORDER));
  const popup = await protect(extension, tab);
  await popup.getByRole("group", { name: "Note" }).getByLabel("Required").uncheck();
  await expectAccessible(popup, extension, site);

  await addRule(popup, "Reference", "Exact length");
  const dialog = popup.getByRole("dialog");
  await dialog.getByRole("textbox").fill("six");
  await dialog.getByRole("button", { name: "Add rule" }).click();
  await expect(dialog.getByRole("alert")).toBeVisible();
  await expectAccessible(popup, extension, site);
  await dialog.getByRole("textbox").fill("6");
  await popup.keyboard.press("Enter");
  await expect(popup.getByLabel("Exact length: 6")).toBeChecked();
  await turnOn(popup);
  await expectAccessible(popup, extension, site);
  expect((await extension.storedProfiles())[0].forms).toEqual([
    {
      name: "Test",
      selector: 'form#order:has([name="ref"], [name="note"])',
      ignore: ['button[name="cancel"]'],
      fields: { ref: "required|length:6" },
      traits: expect.anything(),
    },
  ]);
  await expectBlocked(tab, tab.getByLabel("Reference"));
  await tab.getByRole("button", { name: "Cancel" }).click();
  await expect.poll(() => site.saves).toHaveLength(1);

  const again = await protect(extension, tab);
  await expect(again.getByRole("group", { name: "Note" }).getByLabel("Required")).not.toBeChecked();
  await again.getByLabel("Exact length: 6").uncheck();
  await again.getByRole("button", { name: "Save changes" }).click();
  await expect(again.getByRole("heading", { name: "This form is protected" })).toBeVisible();
  expect((await extension.storedProfiles())[0].forms.map(({ fields }) => fields)).toEqual([{ ref: "required" }]);
});

test("a form on other pages gets its own profile, and neither gets the other's rules", async ({ extension, site }) => {
  const contact = await extension.open(site.add("/contacts/new", html(FORMLESS_APP)));
  await turnOn(await protect(extension, contact));
  const supplier = await extension.open(site.add("/suppliers/new", html(FORMLESS_APP)));
  await turnOn(await protect(extension, supplier));

  const host = new URL(site.origin).host;
  expect(await extension.storedProfiles()).toMatchObject([
    { name: host, sites: [`${host}/contacts/*`, `${host}/*/contacts/*`], forms: [{ name: "Contact" }] },
    {
      name: `${host} · Supplier`,
      sites: [`${host}/suppliers/*`, `${host}/*/suppliers/*`],
      forms: [{ name: "Supplier" }],
    },
  ]);
  await expectBlocked(contact, contact.getByLabel("Email"));
  await expectBlocked(supplier, supplier.getByLabel("Supplier code"));
  await supplier.getByLabel("Supplier code").fill("S1");
  await supplier.getByRole("button", { name: "Save", exact: true }).click();
  await expect.poll(() => site.saves).toEqual(["Save"]);
});

test("rules in the page's markup are enforced", async ({ extension, site }) => {
  const tab = await extension.open(
    site.page(
      `<form action="/save"><label>Code <input name="code" data-rules='["required"]'></label><button>Save</button></form>`,
    ),
  );
  await turnOn(await protect(extension, tab));
  await expectBlocked(tab, tab.getByLabel("Code"));
});

test("an edit made elsewhere during the review is not overwritten", async ({ extension, site }) => {
  const profile = (rules) => ({ name: "Mine", sites: ["127.0.0.1"], forms: [{ fields: { ref: rules } }] });
  await extension.importProfiles([profile("required")]);
  const popup = await protect(extension, await extension.open(site.page(ORDER)));
  await extension.importProfiles([profile("email")]);
  await popup.getByRole("button", { name: "Save changes" }).click();
  await expect(popup.getByText(/changed elsewhere/)).toBeVisible();
  expect(await extension.storedProfiles()).toEqual([profile("email")]);
});

test("a profile survives a release that moves the form and reorders its fields", async ({ extension, site }) => {
  const tab = await extension.open(site.add("/contacts/new", html(FORMLESS_APP)));
  await turnOn(await protect(extension, tab));

  const redesign = `<script>
    const box = root.lastChild;
    box.insertBefore(box.querySelector("p"), box.lastChild);
    const layout = document.createElement("div");
    layout.append(document.createElement("div"), box);
    root.append(document.createElement("div"), layout);
  </script>`;
  await tab.goto(site.add("/contacts/new", html(FORMLESS_APP + redesign)));
  await expectBlocked(tab, tab.getByLabel("Customer"));
});
