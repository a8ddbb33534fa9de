import { readFileSync } from "node:fs";
import { serveDemo } from "../../../demo/server.js";
import { form } from "../../fixtures/guard/parts.ts";
import { expect, personAt, profileFor, test } from "../../support/guarded.ts";

/** What has been put into a tab's frame: the names of scripts, and of each list. */
function loadedIn({ tabId }, extension) {
  const names = () =>
    Object.entries(formproofApis).flatMap(([name, part]) => (name.startsWith("lists ") ? Object.keys(part) : name));
  return (
    extension.context
      .pages()[0]
      .evaluate(
        `chrome.scripting.executeScript({ target: { tabId: ${tabId} }, func: ${names} }).then(([{ result }]) => result.sort())`,
      )
      // No script, but the place in which the scripts note where their panels are.
      .then((all) => all.filter((name) => name !== "panelBoxes"))
  );
}

test("a page gets formulas and a list only when its rules use them, and not before it is used", async ({
  visit,
  extension,
}) => {
  const lists = { used: ["A"], spare: ["B"] };
  const person = await visit(form(), { profile: { lists }, form: { fields: { ticket: "required|format:#" } } });
  await person.save();
  await person.blocked("Fill in this field");
  expect(await loadedIn(person, extension)).toEqual(["enforcer", "formatRules", "guard"]);

  const fields = { ticket: "in_list:used|formula:len({ticket}) = 1" };
  const later = await visit(form(), { profile: { lists }, form: { fields } });
  await expect
    .poll(() => loadedIn(person, extension))
    .toEqual([
      "enforcer",
      "formatRules",
      "formulaRules",
      "formulas",
      "guard",
      "listRules",
      "lookups",
      "purposes",
      "used",
    ]);
  expect(await loadedIn(later, extension)).toEqual(["guard"]);

  await later.type("B");
  await later.save();
  await later.blocked("Use an entry of the list");
  await extension.importProfiles([profileFor({ fields }, { lists: { used: ["B"] } })]);
  await later.save();
  await later.sent();
});

test("another library's dialect brings the code for patterns only if a rule is one", async ({ visit, extension }) => {
  const person = await visit(form(), { value: "b", form: { dialect: "validatorjs", fields: { ticket: "email" } } });
  await person.save();
  await person.blocked("email");
  expect(await loadedIn(person, extension)).toEqual(["dialects", "enforcer", "guard"]);

  await extension.importProfiles([profileFor({ dialect: "validatorjs", fields: { ticket: "regex:/^a$/" } })]);
  await person.save();
  await person.blocked("Use the format");
  expect(await loadedIn(person, extension)).toContain("patterns");
});

const REFERENCE_RULES = [
  ["iban", "ibans", "OM33 1231 2345 6789 0123 456", "OM32 1231 2345 6789 0123 456", "Check the IBAN"],
  ["postal_code:LV", "postcodes", "105", "1050", "Enter a full postal code (Latvia)"],
  ["credit_card:visa", "cards", "5555 5555 5555 4444", "4242 4242 4242 4242", "Use a card from Visa"],
  ["phone:DE", "phones", "0150 1", "030 901820", "Enter a phone number"],
];

for (const [rule, part, bad, good, words] of REFERENCE_RULES) {
  test(`${rule} stops the first save, with its own data and no other`, async ({ visit, extension }) => {
    const person = await visit(form(), { form: { fields: { ticket: rule } } });
    // No person has used the page yet, so the save comes before the data.
    await person.tab.evaluate((value) => {
      document.querySelector("[name=ticket]").value = value;
      document.querySelector("form").requestSubmit();
    }, bad);
    await person.blocked(words);
    expect(await loadedIn(person, extension)).toEqual(["enforcer", "guard", "identifierRules", part].sort());
    await person.fill("[name=ticket]", good);
    await person.save();
    await person.sent();
  });
}

for (const [part, spec, cause] of [
  ["ibans", { fields: { ticket: "iban" } }, "The code or data for this rule is not loaded"],
  ["patternRules", { fields: { ticket: "regex:^x$" } }, "The code or data for this rule is not loaded"],
  ["dialects", { dialect: "validatorjs", fields: { ticket: "email" } }, "notLoaded"],
  ["patterns", { dialect: "validatorjs", fields: { ticket: "regex:/^x$/" } }, "is not loaded"],
  ["records", { changedOnly: true, fields: { ticket: "email" } }, "did not load"],
]) {
  test(`a save that lacks the part ${part} goes ahead, and that is said`, async ({ visit, extension }) => {
    const person = await visit(form(), { value: "DE00", form: spec });
    const lose = `() => void Object.defineProperty(formproofApis, "${part}", { get() {}, set() {} })`;
    await extension.context
      .pages()[0]
      .evaluate(`chrome.scripting.executeScript({ target: { tabId: ${person.tabId} }, func: ${lose} })`);
    await person.save();
    await person.sent();
    await person.sees("could not check this form");
    expect(person.errors.splice(0).join()).toContain(cause);
  });
}

test("the demo's order is sound, and each change that its page suggests is stopped", async ({ extension, site }) => {
  await extension.importProfiles(JSON.parse(readFileSync("demo/profiles.json", "utf8")).profiles);
  const demo = await serveDemo();
  const tab = await extension.open(new URL("wholesale", demo.url).href);
  const person = await personAt(tab, site, extension);
  expect((await extension.audit(tab)).findings).toEqual([]);
  for (const [name, value, words] of [
    ["lines[0][qty]", "4", "That comes to 128.96."],
    ["lines[2][sku]", "as-100", "Row 1 has it already."],
    ["discount", "25", "Fill in this field when Discount is over 20."],
    ["centre", "TEA-NROTH", "Did you mean “TEA-NORTH”?"],
    ["due", "2027-03-01", "no later than 30 days after “Ordered on”."],
    ["po", "4711", "Use a format like PO-123456."],
  ]) {
    await tab.reload();
    await tab.locator(`[name="${name}"]`).fill(value);
    await tab.getByRole("button", { name: "Place order" }).click();
    await person.blocked(words);
  }
  await person.fill("#po", "po-004712");
  const [request] = await Promise.all([tab.waitForRequest("**/order"), person.keys("Enter")]);
  expect(request.postData()).toContain("po=PO-004712&");
  demo.close();
});
