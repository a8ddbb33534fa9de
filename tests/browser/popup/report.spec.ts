import { readFileSync } from "node:fs";
import { expect, test } from "../../support/fixtures.ts";
import { expectAccessible } from "../../support/screens.ts";
import { scriptsIn, sizeOf } from "../../support/scripts.ts";

const SHOP = `<style>input { font-size: 16px; margin: 8px }</style>
  <form aria-label="Billing"><label for="billCity">Town hall</label><input id="billcity" name="hall">
    <label>Code <input name="code" required maxlength="20" tabindex="2"></label><button>Save</button></form>
  <form aria-label="&lt;img src=x&gt;"><input name="one"><input name="two"><button>Send</button></form>`;
const PROFILE = {
  name: "Shop",
  sites: ["127.0.0.1"],
  forms: [
    {
      name: "Billing",
      fields: { code: { rules: "digits_only", messages: { "*": "Digits only here" } }, gone: "required" },
    },
    { name: "Returns", selector: "#returns", fields: { reason: "required" } },
  ],
};

const messages = (popup) => popup.locator("button.finding");
const button = (popup, name) => popup.getByRole("button", { name });

test("the report shows without the rule engine, which comes with a form's review", async ({ extension, site }) => {
  const popup = await extension.openPopup(await extension.open(site.page(SHOP)));
  const cdp = await extension.context.newCDPSession(popup);
  await expect(messages(popup)).toHaveCount(4);
  expect(sizeOf(await scriptsIn({ cdp }))).toBeLessThan(180_000);

  await button(popup, "Protect this form").click();
  await expect(button(popup, /Turn on/)).toBeVisible();
  expect(sizeOf(await scriptsIn({ cdp }))).toBeGreaterThan(180_000);
});

test("findings are listed by form, filtered, and explained", async ({ extension, site }) => {
  const popup = await extension.openPopup(await extension.open(site.page(SHOP)));
  await expect(popup.locator("h2.form-name")).toHaveText(["Form: Billing", "Form: <img src=x>"]);
  await expect(messages(popup)).toHaveCount(4);

  await button(popup, "1 notice").click();
  await expect(messages(popup)).toHaveText([/tabindex/]);
  await button(popup, "1 notice").click();
  await popup.getByLabel("Search findings").fill("nothing like it");
  await expect(popup.getByText("0 matches")).toBeVisible();
  await popup.getByLabel("Search findings").fill("BILLCITY");
  await expect(messages(popup)).toHaveCount(1);

  await messages(popup).press("Enter");
  await expect(popup.getByRole("term")).toHaveText(["How to fix it", "Why it matters", "Element"]);
  await popup.evaluate(() => {
    navigator.clipboard.writeText = async (text) => {
      window.copied = text;
    };
  });
  await button(popup, "Copy the corrected markup").click();
  expect(await popup.evaluate(() => window.copied)).toContain('for="billcity"');
  await expectAccessible(popup, extension, site);
});

test("a finding or a check is ignored for the site, and that can be undone", async ({ extension, site }) => {
  const popup = await extension.openPopup(await extension.open(site.page(SHOP)));
  await button(popup, /billCity/).click();
  await button(popup, "Ignore finding").click();
  await expect(messages(popup)).toHaveCount(3);
  await button(popup, "Undo").click();
  await expect(messages(popup)).toHaveCount(4);

  await messages(popup).last().click();
  await button(popup, "Ignore check").click();
  await expect(messages(popup)).toHaveCount(2);
  await popup.reload();
  await popup.getByText("2 findings ignored on this site").click();
  await expectAccessible(popup, extension, site);
  await button(popup, /^Show again/).click();
  await expect(messages(popup)).toHaveCount(4);
});

test("the table lists each field, and every export holds the findings but no value", async ({ extension, site }) => {
  await extension.importProfiles([PROFILE]);
  const tab = await extension.open(site.page(SHOP));
  await tab.fill("[name=code]", "secret-value");
  const popup = await extension.openPopup(tab);
  await expect(button(popup, /Digits only here/)).toBeVisible();

  await popup.getByRole("tab", { name: /Fields/ }).click();
  await expect(popup.getByRole("row", { name: /^Code/ })).toHaveText(
    /text.*required.*maxlength=20.*digits_only.*Invalid/,
  );
  await expect(popup.locator("body")).not.toContainText("secret-value");
  await expectAccessible(popup, extension, site);

  const extensions = { HTML: "html", Markdown: "md", CSV: "csv", JSON: "json", SARIF: "sarif", JUnit: "xml" };
  for (const [format, ending] of Object.entries(extensions)) {
    await button(popup, "Export the report").click();
    if (format === "HTML") await expectAccessible(popup, extension, site);
    const [file] = await Promise.all([popup.waitForEvent("download"), button(popup, format).click()]);
    expect(file.suggestedFilename()).toMatch(new RegExp(`^formproof-127.0.0.1-[\\d-]{10}\\.${ending}$`));
    const text = readFileSync(await file.path(), "utf8");
    expect(text).toContain("billCity");
    expect(text).not.toContain("secret-value");
  }
});

test("it says what each profile is doing, logs a blocked save, and pauses", async ({ extension, site }) => {
  await extension.importProfiles([PROFILE]);
  const tab = await extension.open(site.page(SHOP.replace("<form ", '<form action="/save" ')));
  await tab.fill("[name=code]", "secret-value");
  await tab.getByRole("button", { name: "Save", exact: true }).click();
  await expect(tab.locator("[name=code]")).toHaveAttribute("aria-invalid", "true");

  const popup = await extension.openPopup(tab);
  const status = popup.getByRole("region", { name: "Protection" });
  await expect(status).toContainText(/Blocks.*Shop · Billing 1 of 2 fields found.*Not found: gone/);
  await status.getByText("1 more form is not on this page").click();
  await expect(status.getByText("Not matched")).toBeVisible();
  await status.getByText(/^Activity/).click();
  await expect(status.getByRole("listitem")).toHaveText([/Code Digits only here.*Blocked/]);
  await expectAccessible(popup, extension, site);

  await button(popup, "Pause").click();
  await expect(status).toContainText("Paused");
  await tab.bringToFront();
  await tab.getByRole("button", { name: "Save", exact: true }).click();
  await expect.poll(() => site.saves).toHaveLength(1);
});

test("the probe's findings and grid join the list and the exports", async ({ extension, site }) => {
  const tab = await extension.open(
    site.page(`<form><label>Password <input type="password" name="pass" autocomplete="new-password" style="font-size: 16px"></label>
      <button>Save</button></form><script>document.forms[0].pass.addEventListener("paste", (event) => event.preventDefault())</script>`),
  );
  const popup = await extension.openPopup(tab);
  await expect(popup.getByRole("heading", { name: "Nothing to fix" })).toBeVisible();
  await tab.bringToFront();
  await extension.send("probeTab", { tabId: await extension.tabIdOf(tab) });
  await popup.bringToFront();
  await popup.reload();
  await expect(messages(popup)).toHaveText([/past/i]);

  await button(popup, "Export the report").click();
  const [file] = await Promise.all([popup.waitForEvent("download"), button(popup, "JSON").click()]);
  const { pages, checks } = JSON.parse(readFileSync(await file.path(), "utf8"));
  expect(Object.keys(checks)).toEqual(["paste-blocked"]);
  expect(pages[0].probe.fields).toHaveLength(1);
});

test("it says so when there is no form, finds one when run again, and notices a closed tab", async ({
  extension,
  site,
}) => {
  const tab = await extension.open(site.page("<p>Only words</p>"));
  const popup = await extension.openPopup(tab);
  await expect(popup.getByRole("heading", { name: "No forms on this page" })).toBeVisible();
  await expectAccessible(popup, extension, site);

  await tab.evaluate((markup) => document.body.insertAdjacentHTML("beforeend", markup), SHOP);
  await button(popup, "Run again").click();
  await expect(popup.getByText("Checked again: 4 findings.")).toBeVisible();

  await tab.close();
  await expect(popup.getByRole("heading", { name: "That tab is closed" })).toBeVisible();
});

test("5,000 findings and fields are rendered a screenful at a time, and all can be searched", async ({
  extension,
  site,
}) => {
  const rows = Array.from(
    { length: 5000 },
    (_, row) => `<p><label for="Row${row}x">Row ${row}</label><input id="row${row}x" name="r${row}">`,
  );
  const tab = await extension.open(
    site.page(`<style>input { font-size: 16px }</style><form>${rows.join("")}<button>Save</button></form>`),
  );
  const popup = await extension.openPopup(tab);
  await expect(button(popup, "5,000 errors")).toBeVisible({ timeout: 60_000 });
  const first = await messages(popup).count();
  expect(first).toBeLessThan(100);
  await button(popup, /^Show more/)
    .first()
    .click();
  await expect(messages(popup)).toHaveCount(first + 100);
  await popup.getByLabel("Search findings").fill("Row4999x");
  await expect(messages(popup)).toHaveCount(1);

  await popup.getByRole("tab", { name: "Fields 5,000" }).click();
  await expect(popup.locator("tbody tr")).toHaveCount(100);
});

test("an ignored finding hides none in another form or on another page", async ({ extension, site }) => {
  const form = (field) => `<form>${field}<button>Send</button></form>`;
  const [faulty, mended] = ['<input name="nick">', '<label>Nickname <input name="nick"></label>'].map(form);
  const style = "<style>input { font-size: 16px; margin: 8px }</style>";
  const tab = await extension.open(site.add("/people/7", style + faulty + faulty));
  const popup = await extension.openPopup(tab);
  await messages(popup).first().click();
  await expect(tab.locator("[data-part=outline]")).toHaveCount(1);
  await button(popup, "Ignore finding").click();
  await expect(messages(popup)).toHaveCount(1);
  await expect(messages(popup)).toBeFocused();
  await expect(tab.locator("[data-part=outline]")).toHaveCount(0);

  const standing = async (path, body) => {
    await tab.goto(site.add(path, style + body));
    return (await extension.audit(tab)).findings.map(({ form }) => form);
  };
  expect(await standing("/people/812", faulty + faulty)).toEqual([1]);
  expect(await standing("/people/9", mended + faulty)).toEqual([1]);
  expect(await standing("/firms/7", faulty + faulty)).toEqual([0, 1]);
});

test("a required field that nobody has touched is not called invalid", async ({ extension, site }) => {
  const popup = await extension.openPopup(await extension.open(site.page(SHOP)));
  await popup.getByRole("tab", { name: /Fields/ }).click();
  await expect(popup.getByRole("row", { name: /^Code/ })).toContainText("Not filled in");
  await popup.getByRole("switch").click();
  await expect(popup.getByRole("row", { name: /^Code/ })).toContainText("Invalid");
});
