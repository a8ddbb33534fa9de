import { BAD, form, GOOD } from "../../fixtures/guard/parts.ts";
import { expect, test } from "../../support/guarded.ts";
import { expectAccessible } from "../../support/screens.ts";
import { follow, publish, teamFile, teamProfile } from "../../support/team.ts";
import { button, downloaded } from "../options/support.ts";

const openForm = (visit, value = BAD) => visit(form(), { profiles: [], value });
const toast = (tab) => tab.locator("#toast-text");

test("a lead makes a file, a colleague follows it by keyboard, and its update reaches an open page", async ({
  extension,
  site,
  visit,
}) => {
  await extension.importProfiles([
    teamProfile("First edition"),
    teamProfile("Mine", { name: "Private", sites: ["example.com"] }),
  ]);
  const tab = await extension.openOptions();
  await button(tab, "Make a team file").click();
  await tab.getByLabel("Release note").fill("<b>Digits</b> only from today");
  await tab.getByRole("dialog").getByLabel("Private").uncheck();
  await expectAccessible(tab, extension, site);
  const file = publish(site, await downloaded(tab, button(tab, "Download the file")));

  await button(tab, "Follow a team file").press("Enter");
  await expectAccessible(tab, extension, site);
  await tab.keyboard.type(file.url);
  await tab.keyboard.press("Enter");
  await expect(tab.getByRole("dialog")).toContainText("<b>Digits</b> only from today");
  await expect(tab.getByLabel("Switch off my own profiles")).toBeChecked();
  expect((await extension.send("readStore")).teams).toEqual([]);
  await button(tab, "Apply import").press("Enter");
  await expect(toast(tab)).toHaveText("Imported 1 profile.");
  await expect(tab.locator(".team")).toContainText(file.url);
  await expect(tab.locator(".team")).toContainText("Last checked");
  expect((await extension.storedProfiles()).map(({ mode }) => mode)).toEqual([undefined, "off"]);

  const person = await openForm(visit);
  await person.save();
  await person.blocked("First edition");
  file.serve(teamFile(teamProfile("Second edition")));
  await button(tab, "Check for updates").click();
  await expect(toast(tab)).toHaveText("The team’s update is in force.");
  await tab.getByText("What changed on").click();
  await expect(tab.locator(".team .change")).toHaveText([/First edition/, /Second edition/]);
  await expectAccessible(tab, extension, site);
  await person.tab.bringToFront();
  await person.save();
  await person.blocked("Second edition");
});

test("an address that cannot be followed says why, and keeps what was typed", async ({ extension, site }) => {
  const tab = await extension.openOptions();
  await button(tab, "Follow a team file").click();
  const address = tab.getByLabel("Address of the team file");
  const { url } = publish(site, "<html>Sign in");
  for (const [typed, words] of [
    ["http://example.com/team.json", "must start with https"],
    ["", "not a web address"],
    [url, "web page in place of the file"],
  ]) {
    await address.fill(typed);
    await address.press("Enter");
    await expect(tab.getByRole("alert")).toContainText(words);
    await expect(address).toHaveValue(typed);
  }
  await expectAccessible(tab, extension, site);
});

test("a team's profile is read-only, and can be paused, through an update too, or copied", async ({
  extension,
  site,
  visit,
}) => {
  const followed = await follow(extension, publish(site, teamFile(teamProfile("One"))));
  const tab = await extension.openOptions();
  await expect(tab.locator(".profile-row")).toContainText("Team · 127.0.0.1");
  await button(tab, "Pause “Tickets”").click();
  await expect(toast(tab)).toContainText("is paused");
  await followed.update(teamFile(teamProfile("Two")));
  const person = await openForm(visit);
  await person.save();
  await person.sent();

  await button(tab, "Resume “Tickets”").click();
  await expect(toast(tab)).toContainText("no longer paused");
  await person.save();
  await person.blocked("Two");
  await tab.getByRole("link", { name: "Tickets" }).click();
  await expect(tab.getByLabel("Profile name")).not.toBeEditable();
  await tab.goBack();
  await tab.getByRole("button", { name: /^Duplicate/ }).click();
  await expect.poll(extension.storedProfiles).toMatchObject([{ mode: "off", forms: teamProfile("Two").forms }]);
});

test("an update that reaches further waits whole, and only what was shown is approved", async ({
  extension,
  site,
  visit,
}) => {
  const asked = [];
  site.add("/spy", (request, response) => response.end(String(asked.push(request.url))));
  const spying = (message, sites = ["127.0.0.1"]) =>
    teamFile({
      name: "Tickets",
      sites,
      remotes: { spy: { url: `${site.otherOrigin}/spy?{value}` } },
      forms: [{ fields: { ticket: { rules: "digits_only|remote:spy", messages: { "*": message } } } }],
    });
  const followed = await follow(
    extension,
    publish(site, teamFile([teamProfile("Old"), teamProfile("Old", { name: "Gone", mode: "off" })])),
  );
  expect(await followed.update(spying("New"))).toBe("waiting");
  expect(await followed.update()).toBe("waiting");
  const person = await openForm(visit, GOOD);
  await expect.poll(person.badge).toBe("i");
  await person.save();
  await person.sent();
  expect(asked).toEqual([]);
  await expect((await extension.openPopup(person.tab)).getByText("waits for your approval")).toBeVisible();

  const tab = await extension.openOptions();
  await button(tab, "Review update").click();
  const dialog = tab.getByRole("dialog");
  await expect(dialog).toContainText("New hosts that would receive what is typed: localhost");
  await expect(dialog).toContainText(/Removed.*Gone/);
  await expectAccessible(tab, extension, site);
  await followed.update(spying("Newer", ["127.0.0.1", "bank.example"]));
  await button(tab, "Apply import").click();
  await expect(dialog.getByRole("alert")).toContainText("has changed again");
  await followed.says("Old");

  await button(dialog, "Cancel").click();
  await button(tab, "Review update").click();
  await expect(dialog).toContainText("New sites: bank.example");
  await button(tab, "Apply import").click();
  await followed.says("Newer");
  await expect.poll(person.badge).toBe("");
});

test("a release note is shown until it is read, and not again", async ({ extension, site, visit }) => {
  const followed = await follow(extension, publish(site, teamFile(teamProfile("One"), "Shown in the preview")));
  expect((await followed.team()).isNoteUnread).toBe(false);
  await followed.update(teamFile(teamProfile("Two"), "Tickets are <i>digits</i> now"));
  const popup = await extension.openPopup((await openForm(visit)).tab);
  await expect(popup.getByText("Tickets are <i>digits</i> now")).toBeVisible();
  await expectAccessible(popup, extension, site);
  await button(popup, "Got it").click();
  await expect(popup.getByText("From your team")).toBeHidden();
  await followed.update(teamFile(teamProfile("Three"), "Tickets are <i>digits</i> now"));
  expect((await followed.team()).isNoteUnread).toBe(false);
});

for (const [answer, kept] of [
  ["Keep a copy", ["Tickets", "Tickets 2"]],
  ["Remove its profiles", ["Tickets"]],
]) {
  test(`stopping asks first: ${answer}`, async ({ extension, site }) => {
    await extension.importProfiles([teamProfile("Mine")]);
    await follow(extension, publish(site, teamFile(teamProfile("Theirs"))));
    const tab = await extension.openOptions();
    await button(tab, "Stop following").click();
    await button(tab, answer).click();
    await expect(tab.locator(".team")).toHaveCount(0);
    expect((await extension.storedProfiles()).map(({ name }) => name)).toEqual(kept);
    await expect.poll(() => tab.evaluate(() => chrome.alarms.getAll())).toEqual([]);
  });
}

test("two teams' profiles of one name both apply", async ({ extension, site, visit }) => {
  const other = teamProfile("x", { forms: [{ fields: { seat: "required" } }] });
  await follow(extension, publish(site, teamFile(teamProfile("Digits")), "/a.json"));
  await follow(extension, publish(site, teamFile(other), "/b.json"));
  const person = await visit(form().replace("</form>", '<input name="seat" aria-label="Seat"></form>'), {
    profiles: [],
  });
  await person.save();
  await person.blocked("Tickets, Tickets 2");
});
