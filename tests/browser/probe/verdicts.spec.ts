import { EMAIL, SCRIPTED_PAGES } from "../../fixtures/probe/scripted-pages.ts";
import { expect, test } from "../../support/fixtures.ts";
import { checksIn, gridOf, probe } from "./support.ts";

for (const { name, finds, page } of SCRIPTED_PAGES)
  test(`a page that ${name}`, async ({ extension, site }) => {
    const tab = await extension.open(site.page(page(true)));
    const faulty = await probe(extension, tab);
    expect(checksIn(faulty), JSON.stringify(gridOf(faulty))).toEqual(finds);
    await tab.goto(site.page(page(false)));
    expect((await probe(extension, tab)).findings).toEqual([]);
    expect(site.saves).toEqual([]);
  });

const emailForm = (script, more = "") => `<form id="f" method="post" action="/save" novalidate>
  <label>Email <input id="i" name="email" aria-describedby="m"></label><p id="m"></p>${more}<button>Save</button></form><script>${script}</script>`;

test("a finding quotes its value, and the grid has every value tried", async ({ extension, site }) => {
  const tab = await extension.open(
    site.page(emailForm(`f.onsubmit = () => ${EMAIL}.test(i.value) && !i.value.includes("+");`)),
  );
  const result = await probe(extension, tab);
  expect(result.findings).toMatchObject([
    {
      severity: "error",
      path: ["#i"].map(() => expect.any(String)),
      message: expect.stringContaining("+news@example.com"),
    },
  ]);
  expect(result.checks["probe-rejects-valid"].title).not.toBe("");
  expect(result.grid.fields[0].trials).toEqual(
    expect.arrayContaining([
      { value: expect.stringMatching(/\+news@/), expected: "accepted", observed: "rejected" },
      { value: expect.stringMatching(/\.example$/), expected: "accepted", observed: "accepted" },
      { value: "anna@", expected: "rejected", observed: "rejected" },
    ]),
  );
  expect(await probe(extension, tab)).toEqual(result);
});

const UNTELLABLE = {
  "a server check that fails closed": emailForm(`let ok = false; f.onsubmit = () => ok;
    i.onblur = () => fetch("/check?email=" + encodeURIComponent(i.value)).then(() => { ok = true; }, () => { m.textContent = "Could not check"; i.ariaInvalid = "true"; });`),
  "a save behind a puzzle": emailForm("f.onsubmit = () => false;"),
  "a save that needs a file": emailForm(
    "f.onsubmit = () => scan.files.length > 0;",
    `<label>Scan <input id="scan" type="file"></label>`,
  ),
};

for (const [name, markup] of Object.entries(UNTELLABLE))
  test(`with ${name}, every answer is unknown`, async ({ extension, site }) => {
    const result = await probe(extension, await extension.open(site.page(markup)));
    expect(result.findings).toEqual([]);
    expect(new Set(Object.values(gridOf(result).Email))).toEqual(new Set(["unknown"]));
  });

test("a bad value that only a stopped server check would catch is unknown", async ({ extension, site }) => {
  const markup = emailForm(`i.onblur = () => fetch("/check?email=" + encodeURIComponent(i.value)).catch(() => {});`);
  const result = await probe(extension, await extension.open(site.page(markup)));
  expect(result.findings).toEqual([]);
  expect(gridOf(result).Email["anna@"]).toBe("unknown");
});

test("a profile's rules give the values, and the guard does not answer for the page", async ({ extension, site }) => {
  const fields = { vat: ["required", "regex:^DE\\d{9}$"], size: "integer|between:10,20" };
  await extension.importProfiles([{ name: "Orders", sites: ["127.0.0.1"], forms: [{ fields }] }]);
  const tab = await extension.open(
    site.page(`<form method="post" action="/save" onsubmit="return /^\\d+$/.test(size.value) && size.value >= 10 && size.value <= 20">
      <label>VAT <input name="vat"></label><label>Size <input name="size"></label><button>Save</button></form>`),
  );
  const result = await probe(extension, tab);
  expect(result.findings).toMatchObject([
    { check: "probe-accepts-invalid", message: expect.stringMatching(/VAT.*regex/) },
  ]);
  expect(gridOf(result).Size).toMatchObject({ 9: "rejected", 10: "accepted", 20: "accepted" });

  await tab.getByRole("button").click();
  await expect(tab.getByLabel("VAT")).toHaveAttribute("aria-invalid", "true");
});

test("a value of the person's that the page puts back is not reported", async ({ extension, site }) => {
  const tab = await extension.open(
    site.page(
      emailForm(
        `i.value = "private@own.test"; i.onblur = () => { if (!/^\\w+@\\w+\\.\\w+$/.test(i.value)) i.value = "private@own.test"; };`,
      ),
    ),
  );
  const result = await probe(extension, tab);
  expect(checksIn(result)).toEqual(["probe-value-altered"]);
  expect(JSON.stringify(result)).not.toContain("private");
});

test("a field that takes only a real value keeps the person's, so that the others can be judged", async ({
  extension,
  site,
}) => {
  const markup = emailForm(
    `f.onsubmit = () => known.value === "K-77031";`,
    `<label>Customer <input id="known" value="K-77031"></label>`,
  );
  const result = await probe(extension, await extension.open(site.page(markup)));
  expect(checksIn(result)).toEqual(["probe-accepts-invalid"]);
  expect(JSON.stringify(result)).not.toContain("77031");
});

test("a frame with too many fields is refused", async ({ extension, site }) => {
  const tab = await extension.open(site.page("<input>".repeat(201)));
  const { skipped, grid } = await extension.send("probeTab", { tabId: await extension.tabIdOf(tab) });
  expect(skipped).toEqual([{ path: [":root"], reason: expect.stringContaining("at most 200") }]);
  expect(grid).toEqual({ fields: [], stopped: true });
});

test("a value under minlength is not held against the page, though the browser lets a script's through", async ({
  extension,
  site,
}) => {
  const form = (label, attributes) =>
    `<form method="post" action="/save" ${attributes}><label>${label} <input name="x" autocomplete="cc-csc" minlength="3"></label><button>Save</button></form>`;
  const tab = await extension.open(
    site.page(form("Native", "") + form("Scripted", 'novalidate onsubmit="return !x.validity.tooShort"')),
  );
  const result = await probe(extension, tab);
  expect(result.findings).toEqual([]);
  expect(gridOf(result).Native).toMatchObject({ 1: "rejected", 12: "rejected", 123: "accepted" });
});
