import axe from "axe-core";
import { FIELDS, LAYOUTS } from "../../fixtures/guard/layouts.ts";
import {
  AT_EXTRA,
  BAD,
  component,
  field,
  form,
  GOOD,
  MESSAGE,
  RULE,
  save,
  script,
} from "../../fixtures/guard/parts.ts";
import { bundle } from "../../support/bundle.ts";
import { expect, test } from "../../support/guarded.ts";

const markupOf = ({ tab }) => tab.evaluate(() => document.documentElement.outerHTML);
const textbox = async (person) => (await person.nodes()).find(({ role }) => role === "textbox");
const overlaps = (a, b) =>
  Math.min(a.x + a.width, b.x + b.width) - Math.max(a.x, b.x) > 0.5 &&
  Math.min(a.y + a.height, b.y + b.height) - Math.max(a.y, b.y) > 0.5;

/** The boxes that Formproof draws, by their classes. */
async function drawn({ cdp, boxOf }) {
  const flatten = (node) => [node, ...[...(node.children ?? []), ...(node.shadowRoots ?? [])].flatMap(flatten)];
  const { root } = await cdp.send("DOM.getDocument", { depth: -1, pierce: true });
  const ours = flatten(root).filter(({ attributes = [] }) => attributes.includes("popover"));
  const kindOf = ({ attributes }) => attributes[attributes.indexOf("class") + 1];
  const shown = ours.filter((node) => !kindOf(node).includes("tucked"));
  return Promise.all(shown.map(async (node) => ({ kind: kindOf(node), ...(await boxOf(node)) })));
}

test("a message waits until the field is left, follows each key, and leaves the page as it was", async ({ visit }) => {
  const person = await visit(
    `${form(field('aria-describedby=" hint" aria-invalid="false"') + save())}<p id="hint">From the email</p>`,
  );
  const before = await markupOf(person);
  await person.type(BAD);
  await person.status();
  expect(await markupOf(person)).toBe(before);
  await person.tab.keyboard.press("Tab");
  await expect.poll(() => textbox(person)).toMatchObject({ invalid: "true", description: `From the email ${MESSAGE}` });
  await expect.poll(person.badge).toBe("1");
  await person.type(GOOD);
  await expect.poll(() => markupOf(person)).toBe(before);
  expect(await person.tab.evaluate(() => document.getAnimations().length)).toBe(0);
  await expect.poll(person.badge).toBe("");
  await person.tab.keyboard.type("x");
  await person.sees();
});

test("a row that the page copies from a failing one keeps none of its marks", async ({ visit }) => {
  const person = await visit(form(field('class="cell"') + save()), {
    value: BAD,
    form: { classes: { invalid: "bad" } },
  });
  await person.save();
  await person.blocked();
  const copy = await person.tab.$eval("input", (input) => {
    const row = input.form.appendChild(Object.assign(input.cloneNode(), { name: "next", style: "margin-top: 400px" }));
    return row.ariaInvalid;
  });
  expect(copy).toBe("true");
  const marks = (row) => [row.className, row.ariaInvalid, row.getAttribute("aria-describedby")];
  await expect.poll(() => person.tab.$eval("[name=next]", marks)).toEqual(["cell", null, null]);
  await expect(person.tab.locator("[name=ticket]")).toHaveAttribute("aria-invalid", "true");
});

test("a group is not left by a click on the label of another of its boxes", async ({ visit }) => {
  const boxes = ["Red", "Blue"].map((name) => `<label><input type="checkbox" name="ticket">${name} paint</label>`);
  const person = await visit(form(boxes.join("") + save()), { form: { fields: { ticket: "min_items:2" } } });
  await person.tab.getByText("Red").click();
  await person.tab.getByText("Blue").hover();
  await person.tab.mouse.down();
  await person.status();
  await expect(person.tab.locator("[aria-invalid]")).toHaveCount(0);
});

test("a hint in the title is kept", async ({ visit }) => {
  const person = await visit(form(field('title="From the email"') + save()));
  await person.save();
  await expect.poll(async () => (await textbox(person)).description).toBe(`${MESSAGE} From the email`);
});

test("a field is checked again when one that it depends on changes", async ({ visit }) => {
  const fields = { again: { rules: "same:ticket", messages: { "*": "Must match {0}" } } };
  const person = await visit(form(`${field()}<input name="again" value="7" ${AT_EXTRA}>${save()}`), {
    form: { fields },
  });
  await person.save();
  await person.blocked("Must match Ticket");
  await person.type("7");
  await person.seesNo("Must match");
});

test("nothing changes during IME composition, and its Enter is no save", async ({ visit }) => {
  const person = await visit(form(), { value: GOOD, form: { submit: ["button"] } });
  await person.type(GOOD);
  await person.tab.keyboard.press("Tab");
  await person.type(GOOD);
  await person.cdp.send("Input.imeSetComposition", { text: "に", selectionStart: 1, selectionEnd: 1 });
  await person.cdp.send("Input.dispatchKeyEvent", { type: "rawKeyDown", key: "Enter", windowsVirtualKeyCode: 229 });
  expect(await person.activity()).toEqual([]);
  expect(await person.text()).not.toContain(MESSAGE);
  await person.cdp.send("Input.insertText", { text: "二" });
  await person.sees();
});

for (const [name, redraw] of Object.entries({
  field: "document.querySelector('input').outerHTML = fieldMarkup",
  form: "document.querySelector('form').outerHTML = formMarkup",
})) {
  test(`a message moves to a ${name} that is drawn anew`, async ({ visit }) => {
    const keep = "fieldMarkup = document.querySelector('input').outerHTML; formMarkup = document.forms[0].outerHTML";
    const person = await visit(form() + script(keep), { value: BAD });
    await person.save();
    await person.blocked();
    await person.tab.evaluate(redraw);
    await expect.poll(() => textbox(person)).toMatchObject({ invalid: "true", description: MESSAGE });
    await person.press("Save anyway");
    expect(await person.sent()).toBe(`ticket=${BAD}&do=save`);
  });
}

test("messages go with a form that is reset, closed or removed", async ({ visit }) => {
  const person = await visit(`<dialog id="d" open>${form()}</dialog>`);
  for (const code of ["document.forms[0].reset()", "d.close()", "d.remove()"]) {
    await person.tab.evaluate("d.show()");
    expect(await person.text()).not.toContain(MESSAGE);
    await person.save();
    await person.blocked();
    await person.tab.evaluate(code);
    await expect(person.tab.locator("[data-formproof]")).toHaveCount(0);
    await expect.poll(person.badge).toBe("");
  }
});

test("a form that the page clears after a save is quiet for the next record", async ({ visit }) => {
  const person = await visit(form(undefined, `onsubmit="setTimeout(() => ticket.value = '')"`));
  await person.type(GOOD);
  await person.save();
  await person.sent();
  await person.type(BAD);
  await person.status();
  expect(await person.text()).not.toContain(MESSAGE);
});

for (const [name, markup] of Object.entries(LAYOUTS)) {
  test(`in a ${name} form nothing moves and no control is covered`, async ({ visit }) => {
    const person = await visit(markup, { form: { fields: FIELDS } });
    const scope = name === "modal" ? "dialog" : "body";
    const controls = () =>
      person.tab.$$eval(`${scope} :is(input, button, a)`, (all) =>
        all.map((each) => each.getBoundingClientRect().toJSON()),
      );
    const before = await controls();
    await person.tab.click("#save");
    await person.sees("Not saved");
    expect(await controls()).toEqual(before);
    const boxes = await drawn(person);
    expect(boxes.length).toBeGreaterThan(name === "grid" ? 1 : 4);
    expect(boxes.filter((box) => [...before, ...boxes].some((other) => other !== box && overlaps(box, other)))).toEqual(
      [],
    );
  });
}

test("a message follows its field through scrolling, and hides with it", async ({ visit }) => {
  const pane = `<div id="pane" style="height:200px;margin-top:200px;overflow:auto"><p style="height:80px"></p>
    <input name="ticket" aria-label="Ticket"><p style="height:900px"></p></div><button>Save</button><p style="height:2000px">`;
  const person = await visit(form(pane));
  await person.tab.click("button");
  await person.blocked();
  const offset = async () => {
    const tip = (await drawn(person)).find(({ kind }) => kind.includes("tip"));
    return tip && Math.round(tip.y - (await person.tab.locator("input").boundingBox()).y);
  };
  const first = await offset();
  expect(Math.abs(first)).toBeLessThan(40);
  await person.tab.evaluate("scrollBy(0, 90); pane.scrollBy(0, 40)");
  await expect.poll(offset).toBe(first);
  await person.tab.evaluate("pane.scrollBy(0, 100)");
  await expect.poll(offset).toBeUndefined();
});

test("the summary links to each field and works by keyboard", async ({ visit }) => {
  const person = await visit(LAYOUTS.column, { form: { fields: FIELDS } });
  await person.tab.click("#save");
  await person.sees("Not saved: check 4 fields");
  await expect(person.tab.locator("#name")).toBeFocused();
  await person.press("VAT number A VAT number is DE");
  await expect(person.tab.locator("#vat")).toBeFocused();
  await person.tab.fill("#vat", "DE123456789");
  await person.sees("Not saved: check 3 fields");

  await person.tab.addScriptTag({ content: axe.source });
  const rules = ["aria-valid-attr-value", "aria-allowed-attr", "duplicate-id-aria"];
  expect((await person.tab.evaluate((runOnly) => axe.run({ runOnly }), rules)).violations).toEqual([]);

  await person.tab.focus("#save");
  await person.tab.keyboard.press("Tab");
  expect(await person.button("Close")).toMatchObject({ focused: true });
  for (let step = 0; step < 4; step++) await person.tab.keyboard.press("Tab");
  await person.tab.keyboard.press("Enter");
  expect(await person.sent()).toContain("email=ada%40example&");
});

test("Escape closes the summary and not the dialog that it is in", async ({ visit }) => {
  const person = await visit(LAYOUTS.modal, { form: { fields: FIELDS } });
  await person.tab.click("#save");
  await person.sees("Not saved");
  await person.tab.focus("#save");
  await person.tab.keyboard.press("Tab");
  await person.tab.keyboard.press("Escape");
  await person.seesNo("Not saved");
  await expect(person.tab.locator("#name")).toBeFocused();
});

test("messages reach screen readers and the mouse in a web component's modal dialog", async ({ visit }) => {
  const dialog = component(
    "x-dialog",
    "closed",
    "<dialog><slot></slot></dialog>",
    "setTimeout(() => root.firstChild.showModal())",
  );
  const person = await visit(`${dialog}<x-dialog>${form()}</x-dialog>`, { value: BAD });
  await expect(person.tab.locator("button")).toBeVisible();
  await person.save();
  await expect.poll(() => textbox(person)).toMatchObject({ focused: true, description: MESSAGE });
  await person.press("Save anyway");
  await person.sent();
});

test("a strict policy and the page's own styles change nothing", async ({ visit, site }) => {
  site.add("/page.css", "div{display:none!important;font-size:90px!important} ::backdrop{background:red}");
  const policy = "default-src 'self'; require-trusted-types-for 'script'; trusted-types 'none'";
  const person = await visit(
    `<link rel="stylesheet" href="/page.css">${form('<input name="ticket"><button>Save</button>')}`,
    { policy },
  );
  await person.tab.click("button");
  await person.blocked();
  expect((await drawn(person)).find(({ kind }) => kind.includes("tip")).height).toBe(22);
});

test("classes and events are given where the profile asks", async ({ visit }) => {
  const listen = script(`heard = []; addEventListener("formproof:validated", (event) => heard.push(event.detail))`);
  const person = await visit(form() + listen, {
    form: { classes: { invalid: "bad red", valid: "good" }, events: true },
  });
  const input = person.tab.locator("input");
  const lastHeard = () => person.tab.evaluate("heard.at(-1)");
  await person.save();
  await expect(input).toHaveClass("bad red");
  expect(await lastHeard()).toEqual({
    trigger: "save",
    valid: false,
    errors: { ticket: [{ rule: "required", message: MESSAGE }] },
  });
  await person.type(GOOD);
  await expect(input).toHaveClass("good");
  await expect.poll(lastHeard).toEqual({ trigger: "field", valid: true, errors: {} });
  await person.tab.evaluate("document.forms[0].reset()");
  await expect(input).not.toHaveAttribute("class");
});

test("sounds and speech are off until they are asked for", async ({ visit, extension }) => {
  const person = await visit(form());
  const [bridge] = extension.context.pages();
  const inGuard = async (func) =>
    (await bridge.evaluate(`chrome.scripting.executeScript({ target: { tabId: ${person.tabId} }, func: ${func} })`))[0]
      .result;
  await inGuard(() => {
    globalThis.heard = [];
    OscillatorNode.prototype.start = function () {
      heard.push(this.frequency.value);
    };
    OscillatorNode.prototype.stop = () => {};
    globalThis.SpeechSynthesisUtterance = class {
      constructor(text) {
        this.text = text;
      }
    };
    speechSynthesis.getVoices = () => [
      { lang: "en", name: "cloud" },
      { lang: "en", name: "local", localService: true },
    ];
    speechSynthesis.speak = ({ text, voice }) => heard.push(`${voice.name}: ${text}`);
  });
  const heard = () => inGuard(() => globalThis.heard.splice(0));
  await person.save();
  await person.blocked();
  expect(await heard()).toEqual([]);
  await extension.send("changeSettings", { sounds: true, speech: true });
  await person.save();
  expect(await heard()).toEqual([311, 233, `local: Ticket. ${MESSAGE}`]);
  await person.type(GOOD);
  await person.save();
  await person.sent();
  expect(await heard()).toEqual([660, 880]);
});

test("React and Vue hydrate cleanly, even after a person has started", async ({ visit, site }) => {
  site.add("/bundle.js", await bundle("tests/fixtures/guard/react-forms.jsx", "development"));
  const person = await visit(`<div id="app"></div><div id="vue"><input name="other"></div>
    <script src="/bundle.js"></script><script src="/node_modules/vue/dist/vue.global.js"></script>
    ${script("app.innerHTML = fixture.markup()")}`);
  const complaints = [];
  person.tab.on("console", (line) => /hydrat/i.test(line.text()) && complaints.push(line.text()));
  await person.tab.focus("[name=other]");
  await person.type("4");
  const kept = await person.tab.evaluate(async () => {
    const inputs = [...document.querySelectorAll("input")];
    fixture.hydrate();
    Vue.createSSRApp({ render: () => Vue.h("input", { name: "other" }) }).mount("#vue");
    while (!Object.keys(inputs[0]).some((key) => key.startsWith("__reactProps")))
      await new Promise(requestAnimationFrame);
    return inputs.every((input) => input.isConnected);
  });
  await person.save();
  expect(await person.sent()).toBe("ticket=4&do=save");
  expect({ kept, complaints }).toEqual({ kept: true, complaints: [] });
});

test("a notice and the summary keep clear of each other, and the notice works by keyboard", async ({ visit }) => {
  const fields = { ticket: RULE, notes: "required" };
  const person = await visit(form(`${field()}<input name="case[notes]" aria-label="Remarks">${save()}`), {
    form: { fields },
  });
  await person.type(GOOD);
  await person.save();
  await person.sent();
  await person.sees("not checked");
  await person.type(BAD);
  await person.save();
  await person.blocked();
  const [mend, anyway] = await Promise.all(
    ["Update the profile", "Save anyway"].map(async (name) => person.boxOf(await person.button(name))),
  );
  expect(Math.abs(mend.y - anyway.y) > 100 || Math.abs(mend.x - anyway.x) > 250).toBe(true);
  const isReached = async () => (await person.button("Update the profile")).focused;
  for (let tabs = 0; tabs < 10 && !(await isReached()); tabs++) await person.keys("Tab");
  expect(await isReached()).toBe(true);
  await person.keys("Enter");
  await person.sees("profile is updated");
});
