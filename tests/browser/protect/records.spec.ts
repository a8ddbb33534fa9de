import { expect, test } from "../../support/fixtures.ts";
import { html } from "../../support/site.ts";
import { expectBlocked, protect, turnOn } from "./steps.ts";

const POST = `onclick="fetch('/save', { method: 'POST', body: this.title || this.textContent })"`;
const keysOf = ({ fields }) => fields.map(({ key }) => key);
const savesOf = ({ buttons }) => buttons.filter(({ ticked }) => ticked).map(({ name }) => name);

async function draftsIn(extension, tab) {
  return (await extension.send("draftForms", { tabId: await extension.tabIdOf(tab) })).map(({ form }) => form);
}

test("a record in several boxes is one form, saved from its toolbar and not by a pager", async ({
  extension,
  site,
}) => {
  const tab = await extension.open(
    site.page(`<header><form role="search"><input type="search" name="q" aria-label="Search"><button>Go</button></form></header>
    <div class="record"><nav><button title="Previous" ${POST}>‹</button><button title="Next" ${POST}>›</button><button title="Save" ${POST}>💾</button></nav>
      <div><label>Name * <input name="name"></label></div>
      <section><div><button title="Previous" ${POST}>‹</button> 1 / 2 <button title="Next" ${POST}>›</button></div>
        <label>Street <input name="street"></label><label>City <input name="city"></label></section></div>`),
  );
  const drafts = await draftsIn(extension, tab);
  expect(drafts.map(keysOf)).toEqual([["name", "street", "city"]]);
  expect(savesOf(drafts[0])).toHaveLength(1);

  await turnOn(await protect(extension, tab));
  await expectBlocked(tab, tab.getByLabel("Name"), tab.getByTitle("Save"));
  await tab.getByTitle("Next").last().click();
  await expect.poll(() => site.saves).toEqual(["Next"]);
});

test("rows are one field without their template, and a row that is added later is guarded", async ({
  extension,
  site,
}) => {
  const row = (index, style = "") =>
    `<tr style="${style}"><td><input name="lines-${index}-sku" maxlength="4" pattern="[A-Z]+">`;
  const tab = await extension.open(
    site.page(`<form id="order" action="/save" novalidate><label>Order <input name="po"></label>
      <table><thead><tr><th>SKU<tbody id="rows">${row(0)}${row(1)}${row("__prefix__", "display: none")}</table><button>Save</button></form>`),
  );
  expect((await draftsIn(extension, tab)).map(keysOf)).toEqual([["po", "lines-*-sku"]]);
  await turnOn(await protect(extension, tab));
  await tab.locator("#rows").evaluate((rows, markup) => rows.insertAdjacentHTML("beforeend", markup), row(2));
  await tab.locator("[name=lines-2-sku]").fill("a1");
  await expectBlocked(tab, tab.locator("[name=lines-2-sku]"));
});

test("an htmx control is Save, whatever it says", async ({ extension, site }) => {
  const tab = await extension.open(
    site.page(`<div><label>Code <input name="code"></label><label>Seat <input name="seat"></label>
      <button hx-get="/seats">Seats</button><button hx-post="/bookings" hx-include="closest div">Book it</button></div>`),
  );
  expect((await draftsIn(extension, tab)).map(savesOf)).toEqual([["Book it"]]);
});

test("fields on a hidden tab are listed, and those of a tab that is drawn later join the draft", async ({
  extension,
  site,
}) => {
  const tab = await extension.open(
    site.page(`<form id="person" action="/save" novalidate><label>Name * <input name="name"></label>
      <div role="tablist"><button type="button" role="tab" aria-selected="true" aria-controls="a">Home</button>
        <button type="button" role="tab" aria-selected="false" aria-controls="b">Work</button>
        <button type="button" role="tab" aria-selected="false" aria-controls="c" id="bank">Bank</button></div>
      <div role="tabpanel" id="a"><label>City * <input name="city"></label></div>
      <div role="tabpanel" id="b" hidden><label>Employer * <input name="employer"></label></div>
      <button>Save</button></form>
      <script>bank.onclick = () => {
        for (const each of document.querySelectorAll("[role=tab]")) each.ariaSelected = each === bank;
        a.outerHTML = '<div role="tabpanel" id="c"><label>Account * <input name="account"></label></div>';
      }</script>`),
  );
  const first = await protect(extension, tab);
  await expect(first.locator(".draft-field legend")).toHaveText(["Name", "City", "Employer"]);
  await expect(first.getByText("only when they are opened: Bank")).toBeVisible();
  await first.close();

  await tab.getByRole("tab", { name: "Bank" }).click();
  const second = await protect(extension, tab);
  await expect(second.locator(".draft-field legend")).toHaveText(["Name", "Account", "Employer", "City"]);
  await turnOn(second);
  expect(Object.keys((await extension.storedProfiles())[0].forms[0].fields).sort()).toEqual([
    "account",
    "city",
    "employer",
    "name",
  ]);
});

test("a draft of a stored record holds none of its data, and guards a new record but no other form", async ({
  extension,
  site,
}) => {
  const form = (id, heading, value = "") =>
    html(`<title>${heading}</title><h1>${heading}</h1><form id="${id}" action="/save" novalidate>
      <label>Customer * <input name="customer" value="${value}"></label><label>Total <input name="total"></label><button>Save</button></form>`);
  const tab = await extension.open(
    site.add(
      "/clients/fairweather/orders/100417/edit",
      form("edit_order_100417", "PO-100417 Fairweather", "Fairweather"),
    ),
  );
  await turnOn(await protect(extension, tab));
  expect(JSON.stringify(await extension.storedProfiles())).not.toMatch(/100417|fairweather/i);

  await tab.goto(site.add("/orders/new", form("new_order", "New order")));
  await expectBlocked(tab, tab.getByLabel("Customer"));
  await tab.goto(site.add("/invoices/new", form("new_invoice", "New invoice")));
  await tab.getByRole("button", { name: "Save" }).click();
  await expect.poll(() => site.saves).toHaveLength(1);
});

test("a half-made draft is there again after the popup has closed, until it is cancelled", async ({
  extension,
  site,
}) => {
  const tab = await extension.open(
    site.page(`<form><label>Name * <input name="name"></label><button>Save</button></form>`),
  );
  const first = await protect(extension, tab);
  await first.getByLabel("Required").uncheck();
  await first.getByText("Only warn").click();
  await expect
    .poll(async () => (await extension.send("draftForms", { tabId: await extension.tabIdOf(tab) }))[0].kept?.mode)
    .toBe("warn");
  await first.close();

  const second = await protect(extension, tab);
  await expect(second.getByText("This is your draft as you left it")).toBeVisible();
  await expect(second.getByLabel("Required")).not.toBeChecked();
  await expect(second.getByLabel("Only warn")).toBeChecked();
  await second.getByRole("button", { name: "Cancel" }).click();
  await second.getByRole("button", { name: "Protect this form" }).click();
  await expect(second.getByLabel("Required")).toBeChecked();
});

test("a page with nothing but a search box says so, and stores nothing", async ({ extension, site }) => {
  const tab = await extension.open(
    site.page(`<form role="search"><input type="search" name="q" aria-label="Search"><button>Go</button></form>`),
  );
  const popup = await extension.openPopup(tab);
  await popup.getByRole("button", { name: "Protect this form" }).click();
  await expect(popup.getByRole("heading", { name: "No form is showing" })).toBeVisible();
  expect(await extension.storedProfiles()).toEqual([]);
});
