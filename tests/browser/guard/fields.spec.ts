import { component, form, said, save } from "../../fixtures/guard/parts.ts";
import { expect, profileFor, test } from "../../support/guarded.ts";

const SELECT = `<select name="f" aria-label="Kind"><option value="">-<option>a<option>b</select>`;
const SHOELACE = `<script type="module" src="/node_modules/@shoelace-style/shoelace/cdn/shoelace.js"></script>`;
const toggle = (state) => `tabindex="0" onclick="this.setAttribute('${state}', 'true')"`;
const upload = (name) => (tab) =>
  tab.setInputFiles("[type=file]", { name, mimeType: "text/plain", buffer: Buffer.from("x") });

/** Each fails as it is served, and passes after `mend`. */
const CASES = {
  select: { html: SELECT, mend: (tab) => tab.selectOption("select", "a") },
  "select with a disabled prompt": {
    html: `<select name="f"><option disabled selected>Choose<option>a</select>`,
    mend: (tab) => tab.selectOption("select", "a"),
  },
  "multiple select": {
    html: `<select name="f" multiple><option selected>a<option>b</select>`,
    fields: { f: said("min_items:2") },
    mend: (tab) => tab.selectOption("select", ["a", "b"]),
  },
  "radio group by its legend": {
    html: `<fieldset><legend>Size: *</legend><input type="radio" name="g7" value="s"><input type="radio" name="g7" value="m"></fieldset>`,
    fields: { size: said("required|equals:m", { label: "size" }) },
    mend: (tab) => tab.check("[value=m]"),
  },
  "checkboxes with a text for Other under their name": {
    html: `<input type="checkbox" name="f" value="a"><input type="checkbox" name="f" value="b"><input type="text" name="f">`,
    mend: (tab) => tab.check("[value=b]"),
  },
  "radio buttons with a text for Other under their name": {
    html: `<input type="radio" name="f" value="5"><input type="radio" name="f" value="" checked><input type="text" name="f">`,
    fields: { f: said("required|integer") },
    mend: (tab) => tab.fill("[type=text]", "7"),
  },
  "radio buttons that a selector finds along with other controls": {
    html: `<input class="must" type="radio" name="f" value="a"><input class="must" type="radio" name="f" value="b"><input class="must" name="g" value="x">`,
    fields: { all: said("required", { selector: ".must" }) },
    mend: (tab) => tab.check("[value=b]"),
  },
  "checkbox with a hidden companion": {
    html: `<input type="hidden" name="f" value="0"><input type="checkbox" name="f" value="agreed">`,
    fields: { f: said("accepted") },
    mend: (tab) => tab.check("[type=checkbox]"),
  },
  "hidden checkbox with a styled label": {
    html: `<label><input type="checkbox" name="f" hidden>I agree</label>`,
    mend: (tab) => tab.click("label"),
  },
  file: { html: `<input type="file" name="f">`, fields: { f: said("required|file_type:.txt") }, mend: upload("a.txt") },
  contenteditable: { html: `<div id="f" contenteditable><p><br></p></div>`, mend: (tab) => tab.fill("#f", "words") },
  "ARIA switch": {
    html: `<div id="f" role="switch" aria-checked="false" ${toggle("aria-checked")}>On</div>`,
    mend: (tab) => tab.click("#f"),
  },
  "ARIA radio group": {
    html: `<div id="f" role="radiogroup"><div role="radio">S</div><div role="radio" ${toggle("aria-checked")}>M</div></div>`,
    fields: { f: said("required|in:M") },
    mend: (tab) => tab.click("[tabindex]"),
  },
  "ARIA listbox": {
    html: `<ul role="listbox" aria-label="Colour"><li role="option" ${toggle("aria-selected")}>Red</ul>`,
    fields: { colour: said("required", { label: "Colour" }) },
    mend: (tab) => tab.click("li"),
  },
  "combobox whose suggestions share its label": {
    html: `<p id="l">City</p><input role="combobox" aria-labelledby="l"><ul role="listbox" aria-labelledby="l"><li role="option">Lyon</ul>`,
    fields: { city: said("required", { label: "City" }) },
    mend: (tab) => tab.fill("input", "Lille"),
  },
  "ARIA slider": {
    html: `<div id="f" role="slider" aria-valuenow="1" onclick="this.ariaValueNow = 5">o</div>`,
    fields: { f: said("min:3") },
    mend: (tab) => tab.click("#f"),
  },
  "Shoelace input": {
    html: `${SHOELACE}<sl-input name="f" label="Code"></sl-input>`,
    ready: "sl-input input",
    mend: (tab) => tab.fill("sl-input input", "a"),
  },
  "Shoelace select": {
    html: `${SHOELACE}<sl-select name="f" label="Kind"><sl-option value="a">Apple</sl-option></sl-select>`,
    fields: { f: said("required|in:a") },
    ready: "sl-select [role=combobox]",
    mend: (tab) => tab.click("sl-select").then(() => tab.click("sl-option")),
  },
  "web component by its id": {
    html: `${component("x-text", "open", "<input>")}<x-text id="f"></x-text>`,
    mend: (tab) => tab.fill("input", "a"),
  },
  "by selector": {
    html: `<p class="vat"><input></p>`,
    fields: { vat: said("required", { selector: ".vat input" }) },
    mend: (tab) => tab.fill("input", "a"),
  },
  "hidden field that is opted in": {
    html: `<p><input type="hidden" name="f">Pick a customer</p>`,
    fields: { f: said("required", { hidden: true }) },
    mend: (tab) => tab.evaluate("document.forms[0].f.value = 7"),
  },
  "rows that read their own neighbours": {
    html: [0, 1]
      .map((row) => `<input name="r[${row}][min]" value="${row * 5}"><input name="r[${row}][max]" value="3">`)
      .join(""),
    fields: { "r[*][max]": said("min:r[*][min]") },
    focus: '[name="r[1][max]"]',
    mend: (tab) => tab.fill('[name="r[1][min]"]', "2"),
  },
  "rows that repeat their names": {
    html: `<input name="min" value="0"><input name="max" value="3"><input name="min" value="5" id="m"><input name="max" value="3" id="x">`,
    fields: { max: said("min:min") },
    focus: "#x",
    mend: (tab) => tab.fill("#m", "2"),
  },
  "condition on a hidden field": {
    html: `<input type="hidden" name="kind" value="firm"><input name="f">`,
    fields: { f: said("required", { when: { kind: "equals:firm" } }) },
    mend: (tab) => tab.evaluate("document.forms[0].kind.value = 'person'"),
  },
  "combined fields": {
    html: `<input name="d" value="31"><input name="m" value="04"><input name="y" value="2020">`,
    fields: { day: said("date", { combine: { fields: ["y", "m", "d"], format: "{0}-{1}-{2}" } }) },
    mend: (tab) => tab.fill("[name=m]", "05"),
  },
  "phone number": {
    html: `<input name="f" value="12">`,
    fields: { f: said("phone:DE") },
    mend: (tab) => tab.fill("input", "030 901820"),
  },
  "name that objects have too": {
    html: `<input name="toString">`,
    fields: { toString: said("required") },
    mend: (tab) => tab.fill("input", "a"),
  },
};

for (const [name, { html, fields = { f: said("required") }, ready, focus, mend }] of Object.entries(CASES)) {
  test(name, async ({ visit }) => {
    const person = await visit(form(html + save()), { form: { fields } });
    if (ready) await person.tab.waitForSelector(ready);
    await person.save();
    await person.blocked();
    if (focus) await expect(person.tab.locator(focus)).toBeFocused();
    await mend(person.tab);
    await person.seesNo();
    await person.save();
    await person.sent();
  });
}

test("fields that nobody can reach never block", async ({ visit }) => {
  const html = `<input name="a" disabled><fieldset disabled><input name="b"></fieldset><input name="c" type="hidden">
    <p hidden><input name="d"></p><input name="e" style="visibility:hidden">
    <div id="f" role="textbox" aria-disabled="true"></div><input name="g" form="elsewhere"><input name="h" value="1">`;
  const fields = Object.fromEntries([..."abcdefghz"].map((key) => [key, "required"]));
  fields.both = { rules: "length:3", combine: { fields: ["h", "e"], format: "{0}-{1}" } };
  const person = await visit(`${form(html + save())}<form id="elsewhere"></form>`, { form: { fields } });
  await person.save();
  await person.sent();
});

test("another form on the page is left alone", async ({ visit }) => {
  const search = form(`<input name="q" value="x"><button class="go">Find</button>`);
  const person = await visit(`${form('<input name="ticket">', 'id="main"')}${search}`, {
    form: { selector: "#main", submit: [".go"] },
  });
  await person.tab.click(".go");
  expect(await person.sent()).toBe("q=x");
});

test("all matching profiles apply, and for one field the more specific site wins", async ({ visit }) => {
  const general = profileFor({ fields: { a: "integer", b: said("required") } }, { name: "General" });
  const specific = profileFor({ fields: { first: { rules: "alpha", label: "A" } } }, { sites: ["127.0.0.1/page-*"] });
  const person = await visit(form(`<input name="a" aria-label="A" value="x"><input name="b">${save()}`), {
    profiles: [general, specific],
  });
  await person.save();
  await person.blocked("check 1 field");
  await person.tab.fill("[name=b]", "1");
  await person.save();
  await person.sent();
});

test("pageRules enforces native constraints despite novalidate, and every dialect's markup", async ({ visit }) => {
  const inputs = {
    required: "a",
    'type="email" value="x"': "a@b.example",
    [`pattern="(a+)+" value="${"a".repeat(60)}!"`]: "aa",
    'type="number" min="2" value="1"': "2",
    'data-val-rules="required|numeric"': "1",
    'data-validation-rules="required|min:2"': "ab",
    "data-rules='[\"required\"]' data-server-errors='[\"Said the server\"]'": "a",
    'ref="one" validate="required"': "same",
    'ref="two" validate="required|same:one"': "same",
  };
  const html = Object.keys(inputs)
    .map((attributes) => `<input ${attributes}>`)
    .join("");
  const person = await visit(form(`${html}<input pattern="[" value="x">${save()}`, "novalidate"), {
    form: { fields: {}, pageRules: true },
  });
  await person.save();
  await person.blocked("check 9 fields");
  await person.sees("Said the server");
  for (const [index, value] of Object.values(inputs).entries())
    await person.tab.locator("input").nth(index).fill(value);
  await person.save();
  await person.sent();
});
