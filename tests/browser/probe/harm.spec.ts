import { library } from "../../fixtures/guard/parts.ts";
import { EMAIL } from "../../fixtures/probe/scripted-pages.ts";
import { expect, test } from "../../support/fixtures.ts";
import { personAt } from "../../support/guarded.ts";
import { expectAccessible } from "../../support/screens.ts";
import { gridOf, probe } from "./support.ts";

const emailForm = (script, before = "", after = "") => `<form id="f" method="post" action="/save" novalidate>${before}
  <label>Email <input id="i" name="email" value="own@own.test"></label><button id="b">Save</button>${after}</form>
  <script>const ok = () => ${EMAIL}.test(i.value); ${script}</script>`;
const pressSave = (tab) => tab.getByRole("button", { name: "Save", exact: true }).click();

test("the click that stops the probe presses nothing, however long it is held", async ({ extension, site }) => {
  const tab = await extension.open(
    site.page(`${emailForm("oninput = () => setTimeout(() => {}, 200); var heard = [];")}
      <button onmouseup="heard.push('up')" onclick="heard.push(confirm('Delete the record?'))">Delete</button>`),
  );
  const result = probe(extension, tab);
  await expect(tab.getByLabel("Email")).not.toHaveValue(/own/);
  await tab.getByRole("button", { name: "Delete" }).hover();
  await tab.mouse.down();
  expect((await result).grid.stopped).toBe(true);
  await tab.mouse.up();
  await pressSave(tab);
  await expect.poll(() => site.saves).toEqual(["email=own%40own.test"]);
  expect(await tab.evaluate("heard")).toEqual([]);
});

test("a question gets a yes only when the probe's own Save has asked it", async ({ extension, site }) => {
  const tab = await extension.open(
    site.page(
      emailForm(`var answers = new Set(); const ask = (what) => answers.add(what + confirm(what + "?"));
      i.onchange = () => ask("discard "); f.onsubmit = () => ask("save ");`),
    ),
  );
  await probe(extension, tab);
  expect(await tab.evaluate("[...answers]")).toEqual(["discard false", "save true"]);
});

for (const act of ["probeTab", "fillSample"]) {
  test(`${act} gives no consent that nobody chose`, async ({ extension, site }) => {
    const tab = await extension.open(
      site.page(`<div id="app"></div>${library("vue/dist/vue.global.prod.js")}<script>Vue.createApp({
        data: () => ({ email: "", consent: null }),
        methods: { save() { fetch("/save", { method: "POST", body: JSON.stringify(this.$data) }).catch(() => {}); } },
        template: \`<form @submit.prevent="save"><label>Email <input v-model="email"></label><fieldset><legend>May we call you?</legend>
          <label><input type="radio" name="consent" value="yes" v-model="consent"> Yes</label>
          <label><input type="radio" name="consent" value="no" v-model="consent"> No</label></fieldset><button>Save</button></form>\`,
      }).mount("#app");</script>`),
    );
    const tabId = await extension.tabIdOf(tab);
    const { unfilled } = await extension.send(act, { tabId });
    expect(unfilled).toEqual(act === "fillSample" ? ["May we call you?"] : undefined);
    await extension.send("restoreValues", { tabId });
    await pressSave(tab);
    await expect.poll(() => site.saves).toEqual(['{"email":"","consent":null}']);
  });
}

const LOCKS = {
  "a flag on the form": emailForm(
    "f.onsubmit = () => ok() && !f.dataset.submitted && Boolean(f.dataset.submitted = true);",
  ),
  "a global flag": emailForm("var busy = false; f.onsubmit = () => ok() && !busy && (busy = true);"),
  "a flag in jQuery's data":
    library("jquery/dist/jquery.js") +
    emailForm(`$(f).on("submit", () => ok() && !$(f).data("submitted") && Boolean($(f).data("submitted", true)));`),
  "a disabled fieldset": emailForm(
    "f.onsubmit = () => { if (ok()) setTimeout(() => { all.disabled = true; b.textContent = 'Saving…'; }); return ok(); };",
    '<fieldset id="all">',
    "</fieldset>",
  ),
};

for (const [lock, markup] of Object.entries(LOCKS)) {
  test(`behind ${lock}, the probe gets its answers and the form can be saved afterwards`, async ({
    extension,
    site,
  }) => {
    const tab = await extension.open(site.page(markup));
    const result = await probe(extension, tab);
    expect(Object.values(gridOf(result).Email)).not.toContain("unknown");
    expect([result.findings, result.grid.traces]).toEqual([[], undefined]);
    await pressSave(tab);
    await expect.poll(() => site.saves).toEqual(["email=own%40own.test"]);
  });
}

test("a Save that stays dead is said in the page, and in the popup whichever view shows", async ({
  extension,
  site,
}) => {
  const tab = await extension.open(
    site.page(emailForm("{ let sent = false; f.onsubmit = () => ok() && !sent && (sent = true); }")),
  );
  expect((await probe(extension, tab)).findings).toEqual([]);
  await (await personAt(tab, site, extension)).sees("its Save no longer works");
  const popup = await extension.openPopup(tab);
  await expect(popup.getByRole("alert")).toContainText("its Save no longer works");
  await popup.getByRole("tab", { name: "Probe" }).click();
  await expect(popup.getByText("The page lets only one save go")).toBeVisible();
  await expect(popup.getByText("No problems found")).toBeHidden();
  await expectAccessible(popup, extension, site);
});

const oneField = (label, button, attributes = "") =>
  `<form ${attributes} onsubmit="pressed.add('${button}'); return false"><label>${label} <input name="x" oninput="typed.add('${label}')"></label><button>${button}</button></form>`;
const SEVERAL = `<script>var pressed = new Set(), typed = new Set()</script>${oneField("Find", "Go", 'role="search"')}
  ${oneField("Email", "Save").replace("<button", '<label>City <input name="city"></label><button')}${oneField("Newsletter email", "Subscribe")}
  ${oneField("Password", "Close my account")}${oneField("Reason", "Deactivate")}`;

test("the popup probes the chosen form alone", async ({ extension, site }) => {
  const tab = await extension.open(site.page(SEVERAL));
  const popup = await extension.openPopup(tab);
  await popup.getByRole("tab", { name: "Probe" }).click();
  await expect(popup.getByLabel("Form", { exact: true }).getByRole("option")).toHaveText([
    "Email, City",
    "Newsletter email",
    "Password",
    "Reason",
  ]);
  await popup.getByLabel("Form", { exact: true }).selectOption("Password");
  await popup.getByRole("button", { name: "Start the probe" }).click();
  await expect(popup.getByText("may delete or end something, so it was not pressed")).toBeVisible({ timeout: 60_000 });
  expect(await tab.evaluate("[[...typed], [...pressed]]")).toEqual([["Password"], []]);
});

test("where nobody chooses, only the forms that save are tried, and the others are named", async ({
  extension,
  site,
}) => {
  const tab = await extension.open(site.page(SEVERAL));
  const { gaps } = (await probe(extension, tab)).grid;
  expect(await tab.evaluate("[[...typed], [...pressed]]")).toEqual([
    ["Email", "Newsletter email"],
    ["Save", "Subscribe"],
  ]);
  expect(gaps.join()).toMatch(/left alone.*Password.*left alone.*Reason/);
});

for (const [buttons, traces] of [
  ["<button>Close</button><button onclick='agreed = true'>Send report</button>", undefined],
  [
    "<button onclick='agreed = true'>OK</button><button onclick='agreed = true'>Retry</button>",
    [expect.stringContaining("still there")],
  ],
]) {
  test(`the page's error dialog is ${traces ? "said, where no button merely closes it" : "closed afterwards"}`, async ({
    extension,
    site,
  }) => {
    const script = `var agreed = false; f.onsubmit = () => { fetch("/save", { method: "POST", body: i.value }).catch(() => box.hidden = false); return false; };`;
    const tab = await extension.open(
      site.page(
        `<div id="box" role="alertdialog" hidden onclick="this.hidden = true">Application error ${buttons}</div>${emailForm(script)}`,
      ),
    );
    expect((await probe(extension, tab)).grid.traces).toEqual(traces);
    expect(await tab.evaluate("[box.hidden, agreed]")).toEqual([!traces, false]);
  });
}

test("a result belongs to its route", async ({ extension, site }) => {
  const tab = await extension.open(site.page(emailForm("")));
  const status = async () => extension.send("probeStatus", { tabId: await extension.tabIdOf(tab) });
  await probe(extension, tab);
  expect((await status()).result.findings).not.toEqual([]);
  await tab.evaluate("history.pushState(null, '', '/invoices')");
  expect((await status()).result).toBeUndefined();
});

test("a form that leaves its checks to the server gets one finding", async ({ extension, site }) => {
  const fields = ["Phone", "Card number", "Website"]
    .map((label) => `<label>${label} <input name="${label}"></label>`)
    .join("");
  const { findings } = await probe(extension, await extension.open(site.page(emailForm("", fields))));
  expect(findings).toMatchObject([
    { check: "probe-accepts-invalid", message: expect.stringContaining("4 fields"), related: { length: 3 } },
  ]);
});

test("each unknown answer has its reason", async ({ extension, site }) => {
  const gapsOn = async (markup) => (await probe(extension, await extension.open(site.page(markup)))).grid.gaps;
  expect(await gapsOn(emailForm(`i.onblur = () => fetch("/check?email=" + i.value).catch(() => {});`))).toContainEqual(
    expect.stringMatching(/asks its server.*Email/),
  );
  expect(
    await gapsOn(
      emailForm(
        "f.onsubmit = () => scan.files.length > 0;",
        '<label>Scan <input id="scan" type="file" required></label>',
      ),
    ),
  ).toEqual([expect.stringMatching(/would not save.*Scan/)]);
});
