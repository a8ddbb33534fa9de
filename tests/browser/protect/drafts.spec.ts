import { expect, test } from "../../support/fixtures.ts";

async function draftsOf(extension, site, markup) {
  const tab = await extension.open(site.page(markup));
  return (await extension.send("draftForms", { tabId: await extension.tabIdOf(tab) })).map(({ form }) => form);
}

const written = ({ name, args }) => (args.length > 0 ? `${name}:${args}` : name);
const tickedRules = ({ fields }) =>
  Object.fromEntries(
    fields.map(({ key, rules }) => [
      key,
      rules
        .filter(({ ticked }) => ticked)
        .map(written)
        .join("|"),
    ]),
  );
const saves = ({ buttons }) => Object.fromEntries(buttons.map(({ name, ticked }) => [name, ticked]));

test("rules follow from labels, types, constraints and purposes", async ({ extension, site }) => {
  const [form] = await draftsOf(
    extension,
    site,
    `<form>
    <label>Name * <input name="name" maxlength="40"></label>
    <label>Work email <input name="mail"></label>
    <label>Copies <input name="copies" type="email" multiple></label>
    <label>Password <input name="pass" type="password" required minlength="8"></label>
    <label>Repeat password <input name="again" type="password"></label>
    <label>Seats <input name="seats" type="number" min="1" max="9" step="1"></label>
    <label>Order code <input name="code" pattern="[A-Z]{2}|\\d{4}"></label>
    <label>Card <input name="card" autocomplete="cc-number"></label>
    <label>Start <input name="start" type="date" id="start"></label>
    <fieldset><legend>Plan *</legend><label><input type="radio" name="plan">A</label><label><input type="radio" name="plan">B</label></fieldset>
    <input aria-label="Quantity" name="items[0].qty" required><input aria-label="Quantity" name="items[1].qty" required>
    <input type="hidden" name="token" required><input name="elements" aria-label="Elements"><input name="__proto__" aria-label="Odd" required>
    </form><script>start.min = new Date().toLocaleDateString("sv")</script>`,
  );
  expect(tickedRules(form)).toEqual({
    name: "required|max_length:40",
    mail: "email",
    copies: "emails",
    pass: "required|min_length:8",
    again: "same:pass",
    seats: "min:1|max:9|integer",
    code: "regex:/^(?:[A-Z]{2}|\\d{4})$/v",
    card: "credit_card",
    start: "after_or_equal:today",
    plan: "required",
    "items[*].qty": "required",
    elements: "",
    ["__proto__"]: "required",
  });
});

test("no rule is ticked that could refuse a valid record, and no value is read out", async ({ extension, site }) => {
  const [form] = await draftsOf(
    extension,
    site,
    `<form novalidate>
    <label>Email or username <input name="login"></label>
    <label>Email subject <input name="email_subject"></label>
    <label>Email <input name="to" placeholder="a@example.com, b@example.com"></label>
    <label>Card <input name="card" autocomplete="cc-number" value="•••• 4242"></label>
    <label>Card part <input name="part" autocomplete="cc-number" maxlength="400"  readonly></label>
    <label>Phone <input name="phone" type="tel"></label>
    <label>Price <input name="price" type="number"></label>
    <label>Amount <input name="amount" pattern="[0-9]*"></label>
    <label>Surname <input name="surname" pattern="[A-Za-z]+"></label>
    <label>Broken <input name="broken" pattern="[a-"></label>
    <label>Literal <input name="literal" pattern="/^a+$/"></label>
    <label>Backwards <input name="backwards" minlength="9" maxlength="3"></label>
    <label>Due <input name="due" type="date" max="2020-01-31"></label>
    <label>VAT number (required if a business) <input name="vat"></label>
    <label>Fax ** <input name="fax"></label>
    <label>Imported <input name="imported" maxlength="3" value="longer secret"></label>
    <input aria-label="Line" name="rows[0][text]" required><input aria-label="Line" name="rows[1][text]">
    </form>`,
  );
  expect(form.fields).toHaveLength(17);
  expect(Object.entries(tickedRules(form)).filter(([, rules]) => rules)).toEqual([]);
  expect(JSON.stringify(form)).not.toMatch(/4242|secret/);
});

test("fields are found by name, telling id or label before anything generated", async ({ extension, site }) => {
  const [{ fields, selector }] = await draftsOf(
    extension,
    site,
    `<form id="form-83412">
    <label>A <input name="city" id=":r1:"></label>
    <label>Post code <input id="postCode"></label>
    <label for="mui-12">Région *</label><input id="mui-12" name="f_9d2c41e7">
    <input id="ember421" data-testid="nameless">
    <div role="radiogroup" aria-label="Size"><label><input type="radio" name=":r7:">S</label><label><input type="radio" name=":r7:">M</label></div>
    </form>`,
  );
  expect(fields.map(({ key, locator }) => [key, locator])).toEqual([
    ["city", undefined],
    ["postCode", undefined],
    ["region", { label: "Région" }],
    ["field", { selector: 'input[data-testid="nameless"]' }],
    ["size", { label: "Size" }],
  ]);
  expect(selector).not.toContain("83412");
});

test("a field without a label goes by the text on the line above it", async ({ extension, site }) => {
  const [{ fields }] = await draftsOf(
    extension,
    site,
    `<form><div><b>Card holder</b><br><input name="c1"></div></form>`,
  );
  expect(fields).toMatchObject([{ name: "Card holder" }]);
});

test("the likely Save button is ticked, and those that must keep working are not", async ({ extension, site }) => {
  const forms = await draftsOf(
    extension,
    site,
    `
    <form aria-label="Postbacks"><input name="a"><button name="find">Find address</button><button name="later">Save draft</button>
      <button name="go">Save and close</button><button name="no">Cancel</button></form>
    <form aria-label="Slovak"><input name="b"><input type="submit" value="Odoslať"></form>
    <div role="dialog"><div><form aria-label="Footer"><input name="c"></form></div>
      <div><button>Abbrechen</button><button>Speichern</button></div></div>
    <form aria-label="Helpers"><input name="e"><button>Military address</button><button>International</button></form>
    <form aria-label="Steps"><input name="f"><button type="button">Next</button><input name="g"><button type="button">Continue</button>
      <a href="#" class="btn">Sign up for a membership</a><button>Finish</button></form>
    <section aria-label="Link"><input name="d"><a href="#" class="btn">キャンセル</a><a href="#" class="btn">保存</a></section>`,
  );
  expect(Object.fromEntries(forms.map((form) => [form.name, saves(form)]))).toEqual({
    Postbacks: { "Save and close": true, "Find address": false, "Save draft": false, Cancel: false },
    Slovak: { Odoslať: true },
    Helpers: { "Military address": false, International: false },
    Steps: { Finish: true },
    Footer: { Speichern: true },
    Link: { 保存: true },
  });
});

test("a very large form is cut short, and the draft says by how much", async ({ extension, site }) => {
  const named = Array.from({ length: 520 }, (_, row) => `<input name="box_${[...String(row)].join("_")}">`);
  const forms = await draftsOf(
    extension,
    site,
    `<form>${named.join("")}</form><form>${"<p><input>".repeat(100)}</form>`,
  );
  expect(forms.map(({ fields, leftOut }) => [fields.length, leftOut])).toEqual([
    [500, 20],
    [0, 100],
  ]);
});

test("a form in a sandboxed frame is drafted for the address that guards it", async ({ extension, site }) => {
  const inner = "<form><label>Code <input name=code required></label><button>Save</button></form>";
  const forms = await draftsOf(
    extension,
    site,
    `<iframe sandbox="allow-forms allow-scripts" srcdoc="${inner}"></iframe>`,
  );
  expect(forms.map(({ url }) => new URL(url).origin)).toEqual([site.origin]);
});

test("a list's bulk action is left alone, and a label's hidden asterisk counts as it does for the audit", async ({
  extension,
  site,
}) => {
  const [form] = await draftsOf(
    extension,
    site,
    `<form novalidate><div><label>Action <select name="action" required><option></select></label><button>Go</button></div>
    <p><label>Title <span aria-hidden="true">*</span><input name="title"></label><p><button>Save</button></form>`,
  );
  expect(tickedRules(form)).toEqual({ action: "", title: "required" });
});
