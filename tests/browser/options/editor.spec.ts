import { readFileSync } from "node:fs";
import { expect, test } from "../../support/fixtures.ts";
import {
  addRule,
  button,
  downloaded,
  FULL,
  fieldRow,
  nameField,
  openEditor,
  save,
  simple,
  textbox,
} from "./support.ts";

const verdict = (tab) => tab.locator(".field-editor .verdict");

test("a profile made by clicks blocks a bad save and lets a good one out", async ({ extension, site }) => {
  const page = await extension.open(
    site.page(
      '<form method="post" action="/save"><label>Order number <input name="f_81"></label><button>Send</button></form>',
    ),
  );
  const tab = await extension.openOptions();
  await button(tab, "New profile").click();
  await textbox(tab, "Profile name").fill("Orders");
  await textbox(tab, "Sites").fill(site.origin);
  await button(tab, "Add field").click();
  await textbox(tab, "Label on the page").fill("Order number");
  await button(tab, "Add").click();
  await addRule(tab, tab, "Exact length");
  await textbox(tab, "How many").fill("5");
  await save(tab);

  await page.bringToFront();
  await page.getByLabel("Order number").fill("123");
  await button(page, "Send").click();
  await expect(page.locator("input")).toHaveAttribute("aria-invalid", "true");
  await page.locator("input").fill("12345");
  await button(page, "Send").click();
  await expect.poll(() => site.saves).toEqual(["f_81=12345"]);
});

test("a profile can be made with the keyboard alone, and the focus leads the way", async ({ extension }) => {
  const tab = await extension.openOptions();
  const { keyboard } = tab;
  const focused = (control) => expect(control).toBeFocused();
  await button(tab, "New profile").press("Enter");
  await focused(tab.getByRole("heading", { name: "New profile" }));
  for (const text of ["", "Keys", "example.com"]) {
    await keyboard.press("Tab");
    await keyboard.type(text);
  }
  await button(tab, "Add field").press("Enter");
  await focused(textbox(tab, "Label on the page"));
  await keyboard.type("Age\n");
  await focused(button(tab, "Add rule"));
  await keyboard.press("Enter");
  await keyboard.type("whole number\n");
  await focused(button(tab, "Add rule"));
  await keyboard.press("Enter");
  await keyboard.type("number in a range");
  await keyboard.press("ArrowDown");
  await keyboard.press("Enter");
  await focused(textbox(tab, "At least"));
  await keyboard.type("18");
  await keyboard.press("Control+s");

  await expect(tab.getByRole("alert")).toContainText("Form 1 › Age › Rules: Number in a range: Fill in its values");
  await focused(tab.locator(".notices"));
  await keyboard.press("Tab");
  await keyboard.press("Enter");
  await focused(textbox(tab, "At most"));
  await keyboard.type("65");
  await keyboard.press("Control+s");
  await expect
    .poll(() => extension.storedProfiles())
    .toEqual([simple("Keys", { age: { label: "Age", rules: "integer|between:18,65" } })]);
});

test("the address box says whether the sites cover an address", async ({ extension }) => {
  await extension.importProfiles([FULL]);
  const tab = await openEditor(extension, FULL.name);
  for (const [address, answer] of [
    ["https://crm.example.com/contacts/7?x=1", "Yes, it matches crm.example.com/contacts/*"],
    ["eu.crm.example.org", "Yes, it matches *.crm.example.org"],
    ["crm.example.com/orders", "but the path or port does not"],
    ["crm.example.com.evil.example/contacts/7", "none of the sites"],
    ["http://", "not a web address"],
  ]) {
    await textbox(tab, "Does this address match?").fill(address);
    await expect(tab.locator(".basics .verdict")).toContainText(answer);
  }
});

test("a value is judged as it is typed, and a kept example holds later edits to it", async ({ extension }) => {
  const vat = { rules: "starts_with:DE", when: { country: "required|in:DE" }, messages: { "*": "Start with DE." } };
  await extension.importProfiles([simple("Tax", { vat })]);
  const tab = await openEditor(extension, "Tax");
  await fieldRow(tab, "vat").click();
  await textbox(tab, "Try a value").fill("FR1");
  await expect(verdict(tab)).toContainText("Not checked");
  await textbox(tab, "While “country” holds").fill("DE");
  await expect(verdict(tab)).toHaveText("Start with DE.");
  await button(tab, "Keep as an invalid example").click();
  await textbox(tab, "Try a value").fill("DE1");
  await button(tab, "Keep as a valid example").click();
  await textbox(tab, "Try a value").fill("only tried");
  await save(tab);
  expect(await extension.storedProfiles()).toEqual([
    simple("Tax", { vat: { ...vat, examples: { invalid: ["FR1"], valid: ["DE1"] } } }),
  ]);

  await textbox(tab, "Text").fill("AT");
  await button(tab, "Save profile").click();
  await expect(tab.getByRole("alert")).toContainText(/Examples › Valid.*DE1/);
});

test("files, lists and boxes can be tried too", async ({ extension }) => {
  await extension.importProfiles([simple("Kinds", { scan: "file_type:.pdf", tags: "min_items:2", terms: "accepted" })]);
  const tab = await openEditor(extension, "Kinds");
  await fieldRow(tab, "scan").click();
  await textbox(tab, "Try a file").setInputFiles({ name: "a.txt", mimeType: "text/plain", buffer: Buffer.from("a") });
  await expect(verdict(tab)).toContainText(".pdf");
  await fieldRow(tab, "tags").click();
  await textbox(tab, "Try a value").fill("a\nb");
  await expect(verdict(tab)).toHaveText("This value passes.");
  await fieldRow(tab, "terms").click();
  await expect(verdict(tab)).not.toContainText("passes");
  await textbox(tab, "Try it ticked").check();
  await expect(verdict(tab)).toHaveText("This value passes.");
});

test("the JSON view points at the line, keeps faulty text, and feeds the other tabs", async ({ extension }) => {
  await extension.importProfiles([simple("Text")]);
  const tab = await openEditor(extension, "Text");
  const show = (name) => tab.getByRole("tab", { name }).click();
  const area = textbox(tab, "Profile as JSON");
  await show("JSON");
  const faulty = (await area.inputValue()).replace('"required"', '"required|emial"');
  await area.fill(faulty);
  await expect(area).toHaveAccessibleDescription(/Line 9.*emial.*email/);
  await button(tab, "Line 9").click();
  expect(
    await area.evaluate(({ value, selectionStart, selectionEnd }) => value.slice(selectionStart, selectionEnd)),
  ).toContain("emial");

  await show("Forms and rules");
  await button(tab, "Save profile").click();
  await expect(tab.getByRole("alert")).toContainText("The JSON has errors");
  await expect(area).toHaveValue(faulty);
  await area.fill(`// a note\n${faulty.replace("emial", "email")}`);
  await show("Forms and rules");
  await expect(fieldRow(tab, "code")).toContainText("Email address");
  await save(tab);
  expect(await extension.storedProfiles()).toEqual([simple("Text", { code: "required|email" })]);

  await show("JSON");
  expect(await downloaded(tab, button(tab, "JSON Schema"))).toBe(readFileSync("schema/profile.schema.json", "utf8"));
});

test("rules pasted from another library never displace those that are there", async ({ extension }) => {
  await extension.importProfiles([{ ...simple("Mixed"), forms: [{ selector: "#f", fields: { code: "required" } }] }]);
  const tab = await openEditor(extension, "Mixed");
  await button(tab, "Paste rules from another library").click();
  await textbox(tab, "Library").selectOption("Iodine");
  await textbox(tab, "Rules to paste").fill("const rules = {\n  code: ['required',, };");
  await expect(tab.getByRole("dialog").getByRole("status")).toContainText("line 2");
  await textbox(tab, "Rules to paste").fill("const rules = { code: ['required', 'minLength:3'] };");
  await button(tab, "Add these fields").click();
  await save(tab);
  expect((await extension.storedProfiles())[0].forms).toEqual([
    { selector: "#f", fields: { code: "required" } },
    { selector: "#f", dialect: "iodine", fields: { code: ["required", "minLength:3"] } },
  ]);
});

test("a problem in the last of 500 fields is one click away", async ({ extension }) => {
  const fields = Object.fromEntries(Array.from({ length: 500 }, (_, index) => [`f${index}`, "max_length:9"]));
  await extension.importProfiles([simple("Long", fields)]);
  const tab = await openEditor(extension, "Long");
  await expect(button(tab, "Add field")).toBeDisabled();
  await textbox(tab, "Search the fields").fill("f499");
  await fieldRow(tab, "f499").click();
  await tab.locator(".rule-arguments input").fill("");
  await fieldRow(tab, "f499").click();
  await textbox(tab, "Search the fields").fill("");
  await tab.getByRole("tab", { name: "History" }).click();
  await button(tab, "Save profile").click();
  await button(tab, "Form 1 › f499 › Rules").click();
  await expect(tab.locator("input[aria-invalid=true]")).toBeFocused();
  expect(await tab.locator(".field-row").count()).toBe(51);
});

test("a rule about several fields offers the form's own, and follows one that is renamed", async ({ extension }) => {
  await extension.importProfiles([simple("Contact", { a1: { label: "Phone", rules: "" }, mail: "" })]);
  const tab = await openEditor(extension, "Contact");
  await fieldRow(tab, "mail").click();
  await addRule(tab, tab, "Required if all others are empty");
  await expect(textbox(tab, "Other fields")).toBeFocused();
  await textbox(tab, "Other fields").selectOption({ label: "Phone" });
  await nameField(tab, "Other fields (2)", "fax");
  await fieldRow(tab, "Phone").click();
  await tab.getByText("Found by its label “Phone”").click();
  await textbox(tab, "Name or id").fill("mail");
  await expect(textbox(tab, "Name or id")).toHaveAccessibleDescription(/“mail” is in use already/);
  await textbox(tab, "Name or id").fill("phone");
  await tab.keyboard.press("Control+s");
  await expect
    .poll(() => extension.storedProfiles())
    .toEqual([simple("Contact", { phone: { label: "Phone", rules: "" }, mail: "required_without_all:phone,fax" })]);
});

test("odd keys and half-typed rules are refused in their place, and the editor goes on working", async ({
  extension,
}) => {
  await extension.importProfiles([
    { ...simple("Odd"), forms: [{ dialect: "iodine", fields: { code: ["required"] } }] },
  ]);
  const tab = await openEditor(extension, "Odd");
  const rules = textbox(tab, "Rules, as Iodine writes them");
  await fieldRow(tab, "code").click();
  for (const text of ['["requ', "[null]", '{"rules":1}', '[{"rule":{}}]', "[".repeat(5000) + "]".repeat(5000)]) {
    await rules.fill(text);
    await button(tab, "Save profile").click();
    await expect(rules).toHaveAttribute("aria-invalid", "true");
    await expect(rules).toHaveValue(text);
  }
  await rules.fill('["email"]');
  await tab.getByText("Found by its name or id “code”").click();
  await textbox(tab, "Name or id").fill("__proto__");
  await button(tab, "Save profile").click();
  await expect(tab.getByRole("alert")).toContainText('"__proto__" cannot be a key');
  await textbox(tab, "Name or id").fill("mail");
  await save(tab);
  expect((await extension.storedProfiles())[0].forms[0].fields).toEqual({ mail: { rules: ["email"] } });
});
