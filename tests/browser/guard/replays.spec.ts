import {
  AT_EXTRA,
  AT_SAVE,
  BAD,
  EXTRA_POINT,
  field,
  form,
  GOOD,
  post,
  save,
  script,
} from "../../fixtures/guard/parts.ts";
import { expect, test } from "../../support/guarded.ts";

const SENDS = script(`function send() { ${post()} }`);
const scripted = (code, attributes) => form(field() + save(`type="button" onclick="${code}"`), attributes);
const AS_ACTION = (markup) => markup.replace('action="/save"', 'action="javascript:send()"');

for (const [name, markup] of Object.entries({
  link: `${field()}<a id="go" href="javascript:send()" ${AT_SAVE}><b>Save this ticket</b></a>`,
  "action, by a button": AS_ACTION(form()),
  "action, by requestSubmit()": AS_ACTION(scripted("this.form.requestSubmit()")),
  "action, by submit()": AS_ACTION(scripted("this.form.submit()")),
})) {
  test(`Save anyway runs a javascript: ${name}`, async ({ visit }) => {
    const person = await visit(markup + SENDS, { value: BAD, form: { submit: ["#go"] } });
    await person.save();
    await person.blocked();
    await person.press("Save anyway");
    await person.sent();
  });
}

for (const code of ["this.disabled = true; this.form.submit()", "this.form.requestSubmit(); this.disabled = true"]) {
  test(`a button works again after a blocked ${code}`, async ({ visit }) => {
    const person = await visit(scripted(code), { value: BAD });
    await person.save();
    await person.blocked();
    await person.type(GOOD);
    await person.save();
    expect(await person.sent()).toBe(`ticket=${GOOD}`);
  });
}

test("a page that takes only real clicks can be saved anyway, once", async ({ visit }) => {
  const person = await visit(form(field() + save(`onclick="if (event.isTrusted) ${post()}; return false"`)), {
    value: BAD,
  });
  for (let tries = 0; tries < 2; tries++) {
    await person.save();
    await person.blocked();
    await person.press("Save anyway");
    await person.seesNo("Not saved");
  }
  await person.sees("save once more");
  await person.save();
  await person.sent();
  await person.save();
  await person.blocked();
});

test("a handler may rewrite a value and then submit again", async ({ visit }) => {
  const rewrite = "ticket.value = 'T-' + ticket.value; setTimeout(() => this.requestSubmit(event.submitter))";
  const person = await visit(form(undefined, `onsubmit="if (ticket.value[0] !== 'T') { ${rewrite}; return false }"`));
  await person.type(GOOD);
  await person.save();
  expect(await person.sent()).toBe(`ticket=T-${GOOD}&do=save`);
});

test("the page's own confirmation does not start a new save", async ({ visit }) => {
  const confirm = `<dialog id="d"><button onclick="d.close(); document.forms[0].submit()" ${AT_EXTRA}>Yes</button></dialog>`;
  const asking = form(undefined, `onsubmit="ticket.value = 'T-' + ticket.value; d.showModal(); return false"`);
  const person = await visit(asking + confirm);
  await person.type(GOOD);
  await person.save();
  await person.until("d.open");
  await person.tab.mouse.click(...EXTRA_POINT);
  expect(await person.sent()).toBe(`ticket=T-${GOOD}`);
  await person.save();
  await person.press("Save anyway");
  await person.tab.mouse.click(...EXTRA_POINT);
  expect(await person.sent()).toBe(`ticket=T-T-${GOOD}`);
  await person.save();
  await person.blocked();
});

test("a page that saves on the press and empties its form is not told off at the click", async ({ visit }) => {
  const person = await visit(
    form(field() + save(`onmousedown="${post()}; form.ticket.value = ''" onclick="return false"`)),
  );
  await person.type(GOOD);
  await person.save();
  await person.sent();
  expect(await person.activity()).toEqual([]);
});
