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
  expect(await loadedIn(person, extension)).toEqual(["enforcer", "guard"]);

  const fields = { ticket: "in_list:used|formula:len({ticket}) = 1" };
  const later = await visit(form(), { profile: { lists }, form: { fields } });
  await expect.poll(() => loadedIn(person, extension)).toEqual(["enforcer", "formulas", "guard", "lookups", "used"]);
  expect(await loadedIn(later, extension)).toEqual(["guard"]);

  await later.type("B");
  await later.save();
  await later.blocked("Use an entry of the list");
  await extension.importProfiles([profileFor({ fields }, { lists: { used: ["B"] } })]);
  await later.save();
  await later.sent();
});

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
