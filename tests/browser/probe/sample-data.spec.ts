import { expect, startExtension, test } from "../../support/fixtures.ts";

const FORM = String.raw`<form id="f" method="post" action="/save">
  <label>Full name <input name="name" required></label><label>Email <input type="email" name="email" required></label>
  <label>Repeat email <input type="email" name="email2" required></label><label>Card number <input name="card" required></label>
  <label>Order <input name="order" required pattern="[A-Z]{2}-\d{4}(/\d)?"></label>
  <label>Password <input type="password" name="secret" required pattern="(?=.*\d)(?=.*[A-Z]).{16,}"></label>
  <label>Seats <input type="number" name="seats" required min="12" max="40" step="4"></label>
  <label>Day <input type="date" name="day" required min="2001-02-03" max="2001-02-09"></label>
  <label>Note <textarea name="note" required minlength="60"></textarea></label><label>Cost centre <input name="centre"></label>
  <label>Plan <select name="plan" required onchange="extra.hidden = !this.value; this.form.submit()"><option value="">Choose<option>A</select></label>
  <label id="extra" hidden>Phone <input name="phone" required></label>
  <label><input type="radio" name="size" value="s" required> S</label><label><input type="checkbox" name="terms" required> Terms</label>
  <label><input type="checkbox" name="news"> News</label><input name="trap" style="position: absolute; left: -9999px"><button>Save</button></form>`;

const entries = (tab) => tab.evaluate("Object.fromEntries(new FormData(f))");

test("it fills a form so that it passes, never submits, and restores", async ({ extension, site }) => {
  const fields = { centre: "required|starts_with:CC-|length:8" };
  await extension.importProfiles([{ name: "Orders", sites: ["127.0.0.1"], forms: [{ fields }] }]);
  const tab = await extension.open(site.page(FORM));
  await tab.getByLabel("Full name").fill("Own Name");
  const before = await entries(tab);
  const tabId = await extension.tabIdOf(tab);

  expect(await extension.send("fillSample", { tabId, answersRadios: true })).toEqual({ filled: 14, unfilled: [] });
  expect(await tab.evaluate("[...f.querySelectorAll(':invalid')].map(({ name }) => name)")).toEqual([]);
  const filled = await entries(tab);
  expect(filled).toMatchObject({
    email2: filled.email,
    card: "4242424242424242",
    trap: "",
    centre: expect.stringMatching(/^CC-.{5}$/),
  });
  expect(filled.email).toMatch(/@example\.com$/);
  expect(filled.news).toBeUndefined();

  await extension.send("fillSample", { tabId });
  expect((await extension.send("restoreValues", { tabId })).lost).toEqual(["size"]);
  expect(await entries(tab)).toEqual(before);
  expect(await extension.send("probeStatus", { tabId })).toEqual({ canRestore: false });
  expect(site.saves).toEqual([]);

  await extension.send("fillSample", { tabId, answersRadios: true });
  await tab.getByRole("button", { name: "Save", exact: true }).click();
  await expect.poll(() => site.saves).toEqual([expect.stringContaining("card=4242424242424242")]);
});

test("it fills only the form with the focus, and names what it could not fill", async ({ extension, site }) => {
  const tab = await extension.open(
    site.page(`<form><label>Newsletter email <input></label></form>
      <form><label>City <input></label><label>Scan <input type="file" required></label>
      <label>Voucher <input onblur="this.ariaInvalid = 'true'"></label></form>`),
  );
  await tab.getByLabel("City").focus();
  const answer = await extension.send("fillSample", { tabId: await extension.tabIdOf(tab) });
  expect(answer).toEqual({ filled: 1, unfilled: ["Voucher", "Scan"] });
  await expect(tab.getByLabel("Newsletter email")).toHaveValue("");
  await expect(tab.getByLabel("City")).toBeFocused();
});

test("the shortcuts fill and restore", async ({ site }) => {
  // A browser of its own, since the handle on a worker that another test has stopped is dead.
  const extension = await startExtension();
  const tab = await extension.open(site.page(`<label>City <input value="Own Town"></label>`));
  const id = await extension.tabIdOf(tab);
  await extension.send("readSettings");
  await expect.poll(() => extension.context.serviceWorkers().length).toBe(1);
  const [worker] = extension.context.serviceWorkers();
  const press = (command) =>
    worker.evaluate(([name, id]) => chrome.commands.onCommand.dispatch(name, { id }), [command, id]);
  await press("fill-sample");
  await expect(tab.getByLabel("City")).toHaveValue("Springfield");
  await press("restore-values");
  await expect(tab.getByLabel("City")).toHaveValue("Own Town");
  await extension.close();
});

test("restoring leaves alone what was typed meanwhile in another form", async ({ extension, site }) => {
  const tab = await extension.open(
    site.page(`<form><label>City <input value="Own Town"></label></form><form><label>Comment <input></label></form>`),
  );
  const tabId = await extension.tabIdOf(tab);
  await tab.getByLabel("City").focus();
  await extension.send("fillSample", { tabId });
  await tab.getByLabel("Comment").fill("Typed since");
  expect(await extension.send("restoreValues", { tabId })).toEqual({ restored: 1, lost: [] });
  await expect(tab.getByLabel("City")).toHaveValue("Own Town");
  await expect(tab.getByLabel("Comment")).toHaveValue("Typed since");
});

for (const [how, options, expected] of [
  ["loads after another choice is filled", "<option>Saxony", { filled: 2, unfilled: [] }],
  ["stays empty is named", "", { filled: 1, unfilled: ["Region"] }],
]) {
  test(`a required list that ${how}`, async ({ extension, site }) => {
    site.add("/regions", (_, response) => setTimeout(() => response.end(options), 700));
    const tab = await extension.open(
      site.page(`<form><label>Country <select id="country" required><option value="">Choose<option>Germany</select></label>
        <label>Region <select id="region" required disabled><option value="">Choose</select></label></form>
        <script>country.onchange = async () => { region.innerHTML += await (await fetch("/regions")).text(); region.disabled = false; };</script>`),
    );
    expect(await extension.send("fillSample", { tabId: await extension.tabIdOf(tab) })).toEqual(expected);
  });
}
