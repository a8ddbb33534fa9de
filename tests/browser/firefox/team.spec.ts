import { expect } from "@playwright/test";
import { BAD, form, GOOD } from "../../fixtures/guard/parts.ts";
import { startFirefox, test } from "../../support/firefox.ts";
import { expectEachFailureKeepsTheCopy, follow, publish, teamFile, teamProfile } from "../../support/team.ts";

test("through every failure the last good copy stays, and the cause is named", ({ firefox, site }) =>
  expectEachFailureKeepsTheCopy(firefox, site));

test("a followed file is asked for conditionally, and its update is in force and counted", async ({
  firefox,
  site,
  visit,
}) => {
  const file = publish(site, teamFile(teamProfile("One")));
  const followed = await follow(firefox, file);
  expect(await followed.update()).toBe("unchanged");
  expect(file.requests.at(-1)).toHaveProperty("if-none-match");
  await followed.update(teamFile(teamProfile("Two")));
  expect(await firefox.bridge.evaluate(async () => (await chrome.alarms.getAll()).length)).toBe(1);

  const person = await visit(form(), { profile: { mode: "off" }, value: BAD });
  await person.save();
  await person.blocked("Two");
  await person.press("This rule is wrong");
  await person.type("");
  await person.keys("Control+v");
  await person.until(`document.querySelector("input").value.includes("ticket › digits_only")`);
  await person.type(GOOD);
  await person.save();
  await person.sent();
  await expect
    .poll(() => firefox.send("readCounts"))
    .toMatchObject([{ rule: "digits_only", blocked: 1, corrected: 1 }]);
});

test("as shipped, the options page asks for the file's host and follows it", async ({ site }) => {
  const firefox = await startFirefox({ hosts: [] });
  const options = await firefox.openOptions();
  await options.locator("button::-p-text(Follow a team file)").click();
  await options.type("dialog input", publish(site, teamFile(teamProfile("One"))).url);
  await options.keyboard.press("Enter");
  await options.locator("button::-p-text(Apply import)").click();
  await expect
    .poll(async () => (await firefox.send("readStore")).teams)
    .toMatchObject([{ copy: { profiles: [{ name: "Tickets" }] } }]);
  await firefox.close();
});
