import { expect, test } from "../../support/fixtures.ts";
import { stopWorker } from "../../support/worker.ts";

test("a busy page, and a worker stopped in the middle of its audit, only delay the report", async ({
  extension,
  site,
}) => {
  const tab = await extension.open(site.page('<form><label for="billCity">City</label><input id="billcity"></form>'));
  const popup = await extension.openPopup(tab);
  await expect(popup.getByRole("button", { name: /billCity/ })).toBeVisible();

  // The page waits on a request of its own, and so cannot answer the audit until the test lets it.
  const held = new Promise((hold) => site.add("/hold", (_, response) => hold(response)));
  const busy = tab.evaluate(() => {
    document.querySelector("label").htmlFor = "billTown";
    const request = new XMLHttpRequest();
    request.open("GET", "/hold", false);
    request.send();
  });
  const response = await held;
  await popup.evaluate(() => {
    const sendMessage = chrome.runtime.sendMessage.bind(chrome.runtime);
    window.audits = 0;
    chrome.runtime.sendMessage = (envelope) => {
      if (envelope.request === "auditTab") window.audits += 1;
      return sendMessage(envelope);
    };
  });
  const audits = () => popup.evaluate(() => window.audits);
  await popup.getByRole("button", { name: "Run again" }).click();
  await expect.poll(audits).toBe(1);
  await extension.send("readSettings");
  await stopWorker(extension);
  await expect.poll(audits).toBe(2);
  response.end();
  await busy;
  await expect(popup.getByRole("button", { name: /billTown/ })).toBeVisible();
});
