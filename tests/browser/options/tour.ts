import { readFileSync } from "node:fs";
import { orderRows, workbook } from "../../support/workbook.ts";
import { chooseFile, chooseRecords, FULL, fieldRow, openEditor, simple } from "./support.ts";

// Controls are found by their place rather than their words, so that the tour works in every language.
const tabAt = (tab, index) => tab.getByRole("tab").nth(index);
const saveButton = (tab) => tab.locator(".save-bar [data-variant=primary]");

async function unfold(tab) {
  await tab.locator("details").first().waitFor();
  await tab.locator("details").evaluateAll((folds) => folds.map((fold) => fold.setAttribute("open", "")));
}

async function closeDialog(tab) {
  await tab.keyboard.press("Escape");
  await tab.getByRole("dialog").waitFor({ state: "detached" });
}

async function tourPages(extension, look) {
  const tab = await extension.openOptions();
  const go = (hash) => tab.evaluate((address) => location.assign(address), hash);
  await look("empty", tab, ".empty-state");
  await go("#/welcome");
  await tab.locator("form [type=submit]").click();
  await look("welcome", tab, ".field-error");
  await go("#/settings");
  await look("settings", tab, ".checks");
  await go("#/access?origins=https://crm.example.com/*,https://*.example.org/*");
  await look("access", tab, ".boxed-list");
  await go("#/profile/gone");
  await look("not-found", tab, ".back-link");

  await extension.importProfiles([
    { ...FULL, sites: ["crm.example.com"] },
    { ...simple("Tickets"), mode: "off" },
  ]);
  await extension.importProfiles([FULL, simple("Orders")]);
  await extension.seedStore({
    "profile:torn": '{"id":',
    managed: JSON.stringify({ profiles: [{ ...FULL, name: "Payroll" }] }),
  });
  await extension.send("changeSettings", { sounds: true });
  await go("#/");
  await look("list", tab, ".notice");
  await chooseFile(tab, [simple("Typo", { code: "requierd" })]);
  await look("import-refused", tab, "[role=alert]");
  await chooseFile(tab, [
    { ...FULL, mode: "block" },
    simple("Orders", { code: "required|integer", note: "ascii" }),
    simple("New"),
  ]);
  await look("import-preview", tab, "dialog");
  await closeDialog(tab);
  await tab.locator(".profile-actions button").last().click();
  await look("deleted", tab, ".toast");
  await go("#/managed/Payroll");
  await fieldRow(tab, "VAT ID").click();
  await look("managed", tab, ".field-editor");
  await go("#/new/invoice");
  await saveButton(tab).click();
  await look("starter-refused", tab, "[role=alert]");
  await tab.close();
}

async function tourEditor(extension, look) {
  const tab = await openEditor(extension, FULL.name);
  await tab.locator(".try-box input").fill("crm.example.com/contacts/7");
  await fieldRow(tab, "email").click();
  await tab.locator(".field-editor .try-box input").fill("ana@example");
  await look("editor", tab, ".examples button");
  await tab.locator(".field-main .editable-list > button").click();
  await look("rule-chooser", tab, "dialog");
  await closeDialog(tab);
  await fieldRow(tab, "VAT ID").click();
  await unfold(tab);
  await look("editor-unfolded", tab, ".example");
  await tab.locator(".card-part button").first().click();
  await look("add-field", tab, "dialog");
  await closeDialog(tab);
  await tab.locator(".card-part button").nth(2).click();
  await tab.locator("dialog textarea").fill("const rules = { age: 'required|min:18', mail: 'emial' };");
  await look("paste", tab, "dialog .notice");
  await closeDialog(tab);
  await tabAt(tab, 1).click();
  await look("shared", tab, ".entry");
  await tabAt(tab, 3).click();
  await unfold(tab);
  await look("history", tab, ".change");
  await tabAt(tab, 2).click();
  await tab.locator("textarea").fill(JSON.stringify(FULL, null, 2).replace('"mode"', '"mdoe"'));
  await look("json", tab, ".json-problem");
  await extension.importProfiles([{ ...FULL, override: true }]);
  await tabAt(tab, 0).click();
  await unfold(tab);
  await look("conflict", tab, ".change");
  await tab.locator(".back-link").click();
  await look("leaving", tab, "dialog");
  await tab.close();
}

async function tourBusinessRules(extension, look) {
  const [, order] = JSON.parse(readFileSync("demo/profiles.json", "utf8")).profiles;
  await extension.importProfiles([order]);
  const tab = await openEditor(extension, order.name);
  const lastButton = (scope) => tab.locator(`${scope} > button`).last();
  await fieldRow(tab, "Total").click();
  await tab.locator(".field-editor .try-box input").fill("59");
  await tab.locator(".field-editor .try-box textarea").first().fill("3\n1");
  await tab.locator(".field-editor .try-box textarea").last().fill("19.99\n0.03");
  await lastButton(".sentence").click();
  await tab.locator(".clause").last().locator("select").first().selectOption("discount");
  await tab.locator(".clause .typed input").fill("0");
  await look("sentence", tab, ".working");
  await lastButton(".formula").click();
  await tab.locator(".formula textarea").fill("{total} = summ({lines[*][qty]})");
  await look("formula-fault", tab, ".marked");
  await tab.locator(".formula textarea").fill("{total} > {");
  await look("formula-completions", tab, ".completions");
  await tab.locator(".formula textarea").fill("{total} > {Discount}");
  await look("formula-advice", tab, ".field-editor .notice");
  await tab.locator(".formula textarea").fill("{total} > 0");
  await fieldRow(tab, "Order number").click();
  await tab.locator(".rule-arguments input").fill("INV-2026-17");
  await look("template", tab, ".offer");
  await fieldRow(tab, "Discount").click();
  await lastButton(".field-editor > div").click();
  await look("remove-field", tab, "dialog");
  await closeDialog(tab);
  await tab.locator(".card-part button").nth(1).click();
  await look("learn-empty", tab, "dialog");
  await chooseRecords(tab, "orders.xlsx", "PK\x03\x04 cut short");
  await look("learn-refused", tab, "dialog [role=alert]");
  await chooseRecords(tab, "orders.xlsx", workbook({ Orders: orderRows(2000), Notes: [] }));
  await tab.locator("dialog summary").first().click();
  await look("learn", tab, ".records");
  await closeDialog(tab);
  await tab.locator(".form-head button").first().click();
  await chooseRecords(tab, "orders.csv", "Order number;Cost centre;Total\nPO-004711;TEA-NROTH;5\n4712;TEA-SOUTH;0\n");
  await tab.locator("dialog summary").nth(1).click();
  await look("try", tab, "dialog details[open]");
  await closeDialog(tab);
  await tabAt(tab, 1).click();
  await tab.locator(".editable-list > button").first().click();
  await tab
    .locator("dialog textarea")
    .fill(Array.from({ length: 40 }, (_, n) => `${4000 + n}\tTeam ${n % 3}`).join("\n"));
  await look("list-dialog", tab, ".records");
  await tab.close();
}

/** Brings up every screen of the options page in turn. */
export async function tourScreens(extension, inspect) {
  async function look(name, tab, ready) {
    await tab.locator(ready).first().waitFor();
    await inspect(name, tab);
  }
  await tourPages(extension, look);
  await tourEditor(extension, look);
  await tourBusinessRules(extension, look);
}
