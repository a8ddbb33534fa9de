import { expect, test } from "../../support/fixtures.ts";
import { button, chooseFile, downloaded, FULL, fieldRow, save, simple, textbox } from "./support.ts";

test("an import shows what it would change, and stores nothing until it is applied", async ({ extension }) => {
  await extension.importProfiles([simple("Same"), simple("Edited", { code: "required", gone: "email" })]);
  const before = await extension.storedProfiles();
  const incoming = [simple("Same"), simple("Edited", { code: "required|integer" }), { ...FULL, name: "<img src=x>" }];
  const tab = await extension.openOptions();
  await chooseFile(tab, incoming);
  const preview = tab.getByRole("dialog");
  await expect(preview).toContainText(/these hosts\s*api\.example\.com/);
  await expect(preview).toContainText(/Replaced.*Edited.*Added.*<img src=x>.*Unchanged.*Same/);
  await expect(preview.locator(".changes > li")).toHaveText([
    /Form 1 › code › Rules\s*Before\s*Required\s*After\s*Required · Whole number/,
    /Form 1 › gone\s*Removed\s*Email address/,
  ]);
  await button(tab, "Cancel").click();
  expect(await extension.storedProfiles()).toEqual(before);

  await chooseFile(tab, incoming);
  await button(tab, "Apply import").click();
  await expect(tab.getByRole("status")).toHaveText("Imported 3 profiles.");
  const all = JSON.parse(await downloaded(tab, button(tab, "Export profiles")));
  expect(new Set(all.profiles)).toEqual(new Set(incoming));
  expect(JSON.parse(await downloaded(tab, button(tab, "Export “Same”")))).toEqual({
    formproof: 1,
    profiles: [simple("Same")],
  });
});

test("a refused file names its cause at once", async ({ extension }) => {
  const tab = await extension.openOptions();
  for (const [content, cause] of [
    ['{\n"formproof": 1,\n"profiles": [\n{ name }]}', /line 4/],
    ['{ "formproof": 2 }', /newer/],
    [" ".repeat(6_000_000), /5 MB/],
    ["[".repeat(99), /nesting/],
    [[simple("Good"), simple("Bad", { code: "requierd" })], /requierd.*required/],
    [[simple("Bad", { code: { rules: "", selector: "a[" } })], /not a CSS selector/],
  ]) {
    await chooseFile(tab, content);
    await expect(tab.getByRole("alert")).toContainText(cause);
  }
  expect(await extension.storedProfiles()).toEqual([]);
});

test("2,000 profiles are shown a page at a time, and searched by name and site", async ({ extension }) => {
  const many = Array.from({ length: 1999 }, (_, index) => simple(`Client ${index}`, undefined, `s${index}.example`));
  await extension.importProfiles([...many, simple("Zürich office")].map((profile) => ({ ...profile, mode: "off" })));
  const tab = await extension.openOptions();
  const names = tab.locator(".profile-row a");
  await expect(tab.getByText("50 of 2,000 shown")).toBeVisible();
  await button(tab, "Show more").click();
  await expect(tab.locator(".profile-row:focus a")).toHaveText("Client 50");
  await textbox(tab, "Search by name or site").fill("ZURICH");
  await expect(names).toHaveText(["Zürich office"]);
  await textbox(tab, "Search by name or site").fill("s1998.");
  await expect(names).toHaveText(["Client 1998"]);
});

test("the mode is switched in the list, also in quick succession, and a duplicate starts off", async ({
  extension,
}) => {
  await extension.importProfiles([simple("Orders")]);
  const tab = await extension.openOptions();
  await tab.getByRole("radio", { name: "Block" }).focus();
  for (let presses = 0; presses < 4; presses++) await tab.keyboard.press("ArrowRight");
  await expect
    .poll(async () => (await extension.send("readStore")).profiles)
    .toMatchObject([{ revision: 5, profile: { mode: "warn" } }]);
  await button(tab, "Duplicate “Orders”").click();
  await expect(tab.getByRole("heading", { level: 1 })).toHaveText("Orders (copy)");
  expect(await extension.storedProfiles()).toContainEqual({ ...simple("Orders (copy)"), mode: "off" });
});

test("managed profiles are marked and read-only, but their rules can be tried", async ({ extension }) => {
  await extension.seedStore({ managed: JSON.stringify({ profiles: [{ ...FULL, name: "Payroll/2026?" }] }) });
  const tab = await extension.openOptions();
  await expect(tab.locator(".profile-row")).toContainText("Set by your organisation");
  await expect(tab.getByRole("radio").or(tab.getByRole("button", { name: "Delete" }))).toHaveCount(0);
  await tab.getByRole("link", { name: "Payroll" }).click();
  await fieldRow(tab, "email").click();
  await textbox(tab, "Try a value").fill("ana@example.com");
  await expect(tab.getByText("This value passes.")).toBeVisible();
  await fieldRow(tab, "VAT ID").click();
  for (const part of await tab.getByRole("tab").all()) {
    await part.click();
    await expect(tab.locator(":is(input, textarea, select):not([readonly], :disabled, .try-box *)")).toHaveCount(0);
    await expect(tab.getByRole("button", { name: /^(Save|Add|Remove|Paste|Keep)/, includeHidden: true })).toHaveCount(
      0,
    );
  }
});

test("a starter needs only a site", async ({ extension }) => {
  const tab = await extension.openOptions();
  await tab.getByRole("link", { name: "Payment" }).click();
  await textbox(tab, "Sites").fill("shop.example");
  await save(tab);
  expect(await extension.storedProfiles()).toMatchObject([
    { name: "Payment", sites: ["shop.example"], forms: [{ fields: { card: { label: "Card number" } } }] },
  ]);
});
