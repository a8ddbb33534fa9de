import { join } from "node:path";
import { BAD, field, form, GOOD, MESSAGE, said, save, script } from "../../fixtures/guard/parts.ts";
import { startExtension } from "../../support/fixtures.ts";
import { expect, profileFor, test } from "../../support/guarded.ts";
import { expectAccessible } from "../../support/screens.ts";
import { button, downloaded } from "../options/support.ts";

const counted = (extension) => async () =>
  (await extension.send("readCounts")).map(
    ({ field, rule, blocked, corrected, savedAnyway, warned }) =>
      `${field} ${rule} ${[blocked, corrected, savedAnyway, warned]}`,
  );
const cellsOf = (tab) =>
  tab.locator(".counted tbody tr").evaluateAll((rows) =>
    rows.map(({ cells }) =>
      [...cells]
        .slice(1, 5)
        .map((cell) => cell.textContent)
        .join(),
    ),
  );

test("a block counts once, and then as corrected or saved anyway, with no value or address", async ({
  visit,
  extension,
}) => {
  const person = await visit(form(), { value: "Fairweather" });
  for (const _ of [1, 2, 3]) await person.save();
  await person.blocked();
  await person.type(GOOD);
  await person.save();
  await person.sent();
  await expect.poll(counted(extension)).toEqual(["ticket digits_only 1,1,0,0"]);

  await person.type("Fairweather");
  await person.save();
  await person.press("Save anyway");
  await person.sent();
  await person.type("");
  await person.save();
  await person.blocked();
  await expect.poll(counted(extension)).toEqual(["ticket digits_only 2,1,1,0", "ticket required 1,0,0,0"]);
  const stored = await extension.context.pages()[0].evaluate(() => chrome.storage.local.get("counts"));
  expect(JSON.stringify(stored)).not.toMatch(/Fairweather|page-|127\.0/);
});

test("a rule that fails in many rows counts once, and a page's own name loses its record's id", async ({
  visit,
  extension,
}) => {
  const rows = [0, 1, 2].map((row) => `<input name="lines[${row}][sku]" aria-label="SKU">`).join("");
  const person = await visit(
    form(`${rows}<input name="note_48213" aria-label="Note" required>${save()}`, "novalidate"),
    {
      form: { pageRules: true, fields: { "lines[*][sku]": said("required") } },
    },
  );
  await person.save();
  await person.blocked();
  await expect.poll(counted(extension)).toEqual(["lines[*][sku] required 1,0,0,0", "note_* required 1,0,0,0"]);
});

test("a new rule warns beside one that blocks, and one click on its counts makes it block", async ({
  visit,
  extension,
  site,
}) => {
  const person = await visit(form(), {
    value: BAD,
    form: { fields: { ticket: said("digits_only|max_length:4", { warn: ["digits_only"] }) } },
  });
  await person.save();
  await person.sent();
  await person.type("too long");
  await person.save();
  await person.blocked();
  await expect.poll(counted(extension)).toEqual(["ticket digits_only 0,0,0,1", "ticket max_length 1,0,0,0"]);

  const tab = await extension.openOptions("#/counts");
  await button(tab, "Start blocking: ticket: Digits only").waitFor();
  await expectAccessible(tab, extension, site);
  await button(tab, "Start blocking: ticket: Digits only").click();
  await expect(tab.locator("#toast-text")).toContainText("now blocks");
  await person.tab.bringToFront();
  await person.type(BAD);
  await person.save();
  await person.blocked();
});

test("a lead merges exports, in which nothing is a formula and no day counts twice, and can clear her own", async ({
  visit,
  extension,
}) => {
  const person = await visit(form(), { profile: { name: "=Tickets" }, value: BAD });
  await person.save();
  await person.press("Save anyway");
  await expect.poll(counted(extension)).toEqual(["ticket digits_only 1,0,1,0"]);
  const tab = await extension.openOptions("#/counts");
  await tab.locator(".counted").waitFor();
  const own = await downloaded(tab, button(tab, "Export CSV"));
  expect(own).toMatch(
    /^\ufeffsource,day,profile,form,field,rule,blocked,corrected,saved_anyway,warned\r\nbrowser-\w+,[\d-]+,'=Tickets,#1,ticket,digits_only,1,0,1,0\r\n$/,
  );

  const colleague = (figures) => own.replace(/browser-\w+/, "browser-b").replace("1,0,1,0", figures);
  const files = {
    "own.csv": own,
    "morning.csv": colleague("2,2,0,0"),
    "evening.csv": colleague("9,5,1,3").replaceAll(",", ";"),
    "broken.csv": colleague("1,many,0,0"),
  };
  await tab
    .getByLabel("Add colleagues’ files")
    .setInputFiles(
      Object.entries(files).map(([name, text]) => ({ name, mimeType: "text/csv", buffer: Buffer.from(text) })),
    );
  await expect(tab.getByRole("alert")).toContainText("Row 2 has no whole number in the column “corrected”");
  await expect(tab.getByText("From 2 browsers.")).toBeVisible();
  expect(await cellsOf(tab)).toEqual(["5,2,3,3"]);
  await expect(tab.locator(".ranking")).toHaveText([/Digits only.*5 of 10/, /Digits only.*2 of 10/]);

  await tab.getByRole("button", { name: /own\.csv/ }).click();
  await button(tab, "Clear").click();
  await button(tab.getByRole("dialog"), "Clear").click();
  await expect.poll(() => cellsOf(tab)).toEqual(["5,1,3,3"]);
  await tab.reload();
  await expect(tab.getByText("Nothing is counted yet")).toBeVisible();
});

test("a private window is guarded, and counts nothing", async ({ site }) => {
  const extension = await startExtension();
  await extension.importProfiles([profileFor()]);
  const session = await extension.context.browser().newBrowserCDPSession();
  await session.send("Extensions.loadUnpacked", { path: join(extension.home, "extension"), enableInIncognito: true });
  const page = await extension.openOptions();
  const send = async (request, payload) =>
    (await page.evaluate((envelope) => chrome.runtime.sendMessage(envelope), { request, payload })).result;
  const url = site.page(
    form(field().replace("{value}", BAD) + save()) +
      script("setInterval(() => document.forms[0].requestSubmit(), 300)"),
  );
  const blockIn = async (incognito) => {
    const { tabs } = await page.evaluate((wanted) => chrome.windows.create(wanted), { url, incognito });
    await expect
      .poll(async () => (await send("guardStatus", { tabId: tabs[0].id })).activity[0]?.outcome)
      .toBe("blocked");
  };
  await send("changeSettings", {});
  await blockIn(true);
  await blockIn(false);
  await expect.poll(counted({ send })).toEqual(["ticket digits_only 1,0,0,0"]);
  await extension.close();
});

const PASTE = `<textarea id="paste" aria-label="Mail" style="position: fixed; left: 10px; top: 400px"></textarea>`;

for (const [where, policy] of [
  ["a page", undefined],
  ["a page that forbids the clipboard", "clipboard-write=()"],
]) {
  test(`“This rule is wrong” copies a report with nothing of ${where}`, async ({ visit, site }) => {
    const markup =
      form(field('title="Fairweather"').replace("Ticket", "Ticket of Fairweather") + save()).replace(
        "{value}",
        "Fairweather",
      ) + PASTE;
    const person = await visit("", { form: { fields: { ticket: "format:T-####" } } });
    await person.tab.goto(
      site.add("/records/48213", (_, response) =>
        response
          .writeHead(200, { "content-type": "text/html", ...(policy && { "permissions-policy": policy }) })
          .end(markup),
      ),
    );
    await person.save();
    await person.press("This rule is wrong");
    await person.sees("A report is copied");
    await person.tab.press("#paste", "ControlOrMeta+v");
    await expect(person.tab.locator("#paste")).toHaveValue(/127\.0\.0\.1.*\n- Tickets › #1 › ticket › format:T-####\n/);
    expect(await person.tab.inputValue("#paste")).not.toMatch(/Fairweather|48213/);
  });
}

test("a rule's guidance opens from the blocked save without a referrer, and is in the popup", async ({
  visit,
  site,
  extension,
}) => {
  const visits = [];
  const wiki = site.add("/wiki", (request, response) =>
    response.end(String(visits.push([request.url, request.headers.referer]))),
  );
  const help = { "*": `${wiki}?field`, digits_only: `${wiki}?digits` };
  const person = await visit(form(), {
    value: BAD,
    form: { fields: { ticket: said("required|digits_only", { help }) } },
  });
  await person.save();
  await person.blocked(MESSAGE);
  const { x, y, width, height } = await person.boxOf((await person.nodes()).find(({ role }) => role === "link"));
  await person.tab.mouse.click(x + width / 2, y + height / 2);
  await expect.poll(() => visits).toEqual([["/wiki?digits", undefined]]);
  const popup = await extension.openPopup(person.tab);
  await expect(popup.getByRole("link", { name: "Guidance: Ticket" })).toHaveAttribute("href", help.digits_only);
});
