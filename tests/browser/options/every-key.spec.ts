import fc from "fast-check";
import { DIALECT_NAMES } from "../../../src/model/profile.ts";
import { profilesIn } from "../../fixtures/options/profiles.ts";
import { expect, test } from "../../support/fixtures.ts";
import { addRule, button, FULL, nameField, save, textbox } from "./support.ts";

async function fill(scope, values) {
  for (const [label, value] of Object.entries(values)) {
    const control = textbox(scope, label);
    await (typeof value === "boolean" ? control.setChecked(value) : control.fill([value].flat().join("\n")));
  }
}

async function unfold(scope, title) {
  const fold = scope.locator("details").filter({ hasText: title }).first();
  await fold.locator("summary").click();
  return fold;
}

test("every key of the profile file can be set without JSON", async ({ extension }) => {
  const tab = await extension.openOptions("#/new");
  const field = tab.locator(".field-editor");
  const card = (title) => tab.locator(".card", { has: tab.getByRole("heading", { name: title, exact: true }) });
  const addField = async (key, ...rules) => {
    await button(tab, "Add field").last().click();
    await fill(tab.getByRole("dialog"), { "Its name in the HTML": true, "Name or id": key });
    await button(tab, "Add").click();
    for (const title of rules) await addRule(tab, field, title);
  };

  await fill(tab, { "Profile name": FULL.name, Sites: FULL.sites, Warn: true, "Offer “Save anyway”": false });
  await tab.getByRole("tab", { name: "Lists and shared rules" }).click();
  await button(tab, "New list").click();
  await fill(tab.getByRole("dialog"), { "Name of the list": "centres", Entries: FULL.lists.centres });
  await button(tab, "Use these entries").click();
  await button(tab, "Add custom rule").click();
  for (const title of ["Starts with", "Exact length"]) await addRule(tab, tab, title);
  await fill(card("Custom rules"), {
    "Rule name": "customer",
    Text: "C",
    "How many": "6",
    Message: FULL.customRules.customer.message,
  });
  await button(tab, "Add remote check").click();
  const { url, message } = FULL.remotes.free;
  await fill(card("Remote checks"), { "Check name": "free", URL: url, "Not found": true, Message: message });
  await expect(card("Remote checks")).toContainText("is sent to: api.example.com");
  await button(tab, "Add message").click();
  await textbox(tab, "For the rule").selectOption("required");
  await fill(card("Messages"), { Message: FULL.messages.required });

  await tab.getByRole("tab", { name: "Forms and rules" }).click();
  await addField("email", "Required", "Email address");
  await addField("vat", "Required", "Matches a pattern");
  await fill(field, { Pattern: "^DE\\d{9}$", "Only warn about this field, and let the save through": true });
  for (const [value, kind] of [
    ["DE123456789", "a valid"],
    ["DE12", "an invalid"],
  ]) {
    await fill(field, { "Try a value": value });
    await button(field, `Keep as ${kind} example`).click();
  }
  await fill(await unfold(field, "Found by"), {
    "Label on the page": "VAT number",
    "CSS selector": "#vat",
    "Check it even when it is hidden": true,
  });
  await fill(await unfold(field, "Which value counts"), {
    "Judge the text that is shown": true,
    "Block only what was changed": true,
    "Remember what was typed": true,
  });
  await fill(await unfold(field, "Tidying"), { "Remove all spaces": true, "Make capitals": true });
  const messages = await unfold(field, "Add message");
  await button(messages, "Add message").click();
  await textbox(messages, "For the rule").selectOption("Matches a pattern");
  await fill(messages, { Message: "{field} is DE and nine digits.", "Name in messages": "VAT ID" });
  const conditions = await unfold(field, "Add condition");
  await button(conditions, "Add condition").click();
  await nameField(conditions, "Other field", "country");
  await addRule(tab, conditions, "One of a list");
  await fill(conditions, { Values: ["DE", "AT"] });
  await addField("born", "Date");
  await fill(await unfold(field, "Combined value"), { Fields: ["year", "month", "day"] });
  await addField("user", "Required", "Remote check");
  await fill(field, { "Remote check": "free", "“Remote check”": true });
  const guidance = await unfold(field, "Links to your guidance");
  await button(guidance, "Add link").click();
  await fill(guidance, { Link: "https://wiki.example.com/users" });
  await addField("account", "customer");
  await fill(await unfold(tab, "Form settings"), {
    "Shortcuts that count as Save": ["F9", "Ctrl+Shift+S"],
    "Block only what was changed": true,
    "Form name": "Contact",
    "CSS selector": "form#contact",
    "Controls that count as Save": "button.save",
    "Controls that never count as Save": "button.cancel",
    "Class for an invalid field": "is-invalid",
    "Class for a valid field": "is-valid",
    "Also enforce the page’s own rules": true,
    "Send an event to the page after each check": true,
  });
  await button(tab, "Add form").click();
  await fill(await unfold(card("Form 2"), "Form settings"), { "Form name": "Notes" });
  await textbox(card("Notes"), "Rule language").selectOption("Iodine");
  await addField("subject");
  await fill(tab, { "Rules, as Iodine writes them": '["required", "minLength:3"]' });
  await save(tab);
  expect(await extension.storedProfiles()).toEqual([FULL]);
});

test("a wrong shortcut is refused at its place with a suggestion, and the stored profile stays", async ({
  extension,
}) => {
  await extension.importProfiles([FULL]);
  const [{ id }] = (await extension.send("readStore")).profiles;
  const tab = await extension.openOptions(`#/profile/${id}`);
  const settings = await unfold(tab, "Form settings");
  await fill(settings, { "Shortcuts that count as Save": ["F9", "Ctlr+S"] });
  await tab.keyboard.press("ControlOrMeta+s");
  await expect(settings).toContainText('Did you mean "Ctrl+S"?');
  expect(await extension.storedProfiles()).toEqual([FULL]);
});

/** Runs in the page: opens every tab, field and fold, and enters and leaves every control. */
async function visitEverything() {
  const rendered = () => new Promise((resolve) => setTimeout(resolve));
  async function touchControls(scope) {
    for (const fold of scope.querySelectorAll("details")) fold.open = true;
    for (const control of scope.querySelectorAll("input, textarea, select")) {
      control.focus();
      control.blur();
    }
    await rendered();
  }
  for (const tab of [...document.querySelectorAll("[role=tab]")].reverse()) {
    tab.click();
    await rendered();
    await touchControls(document);
  }
  for (const toggle of document.querySelectorAll(".field-toggle")) {
    toggle.click();
    await rendered();
    await touchControls(toggle.closest("li").querySelector(".field-editor"));
  }
}

test("opening and saving a profile changes nothing, in any dialect", async ({ extension }) => {
  const profiles = DIALECT_NAMES.flatMap((dialect) =>
    fc
      .sample(profilesIn(dialect), { numRuns: 4, seed: 1 })
      .map((profile, index) => ({ ...profile, name: `${dialect} ${index}` })),
  );
  await extension.importProfiles(profiles);
  const tab = await extension.openOptions();
  const errors = [];
  tab.on("pageerror", (error) => errors.push(error));
  for (const { id, profile } of (await extension.send("readStore")).profiles) {
    await tab.evaluate((hash) => location.assign(hash), `#/profile/${id}`);
    await expect(tab.getByRole("heading", { level: 1 })).toHaveText(profile.name);
    await tab.evaluate(visitEverything);
    await expect(tab.locator(".save-state")).toHaveText("All changes are saved");
    await textbox(tab, "Profile name").fill(`${profile.name}!`);
    await save(tab);
  }
  const asText = (list) => list.map((profile) => JSON.stringify(profile)).sort();
  expect(asText(await extension.storedProfiles())).toEqual(
    asText(profiles.map((profile) => ({ ...profile, name: `${profile.name}!` }))),
  );
  expect(errors).toEqual([]);
});
