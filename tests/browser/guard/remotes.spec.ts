import { AT_EXTRA, EXTRA_POINT, field, form, post, save } from "../../fixtures/guard/parts.ts";
import { expect, test } from "../../support/guarded.ts";
import { stopWorker } from "../../support/worker.ts";

const UNKNOWN = "No such ticket";
const BY_FETCH = form(
  undefined,
  `onsubmit="${post("new URLSearchParams(new FormData(this, event.submitter))")}; return false"`,
);
const checked = (remote = {}) => ({
  form: { fields: { ticket: "required|remote:known" } },
  profile: { remotes: { known: { url: "/tickets?id={value}", message: UNKNOWN, ...remote } } },
});

/** Requests wait in `asked` until the test answers them, unless `answer` does. */
function lookups(site, answer) {
  const asked = [];
  site.add("/tickets", (request, response, url) => {
    const id = url.searchParams.get("id");
    const reply = (status, body, headers) => response.writeHead(status, headers).end(body);
    asked.push({ id, reply, cookie: request.headers.cookie });
    if (answer) reply(...answer(id));
  });
  return Object.assign(asked, { arrival: (count) => expect.poll(() => asked.length).toBe(count) });
}

test("a save is held for the answer, and goes once however often it is clicked", async ({ visit, site }) => {
  const asked = lookups(site);
  const person = await visit(BY_FETCH, { value: "a&b/ü", ...checked() });
  await person.tab.evaluate("document.cookie = 'session=1; samesite=strict'");
  for (let click = 0; click < 3; click++) await person.save();
  await person.sees("Checking “Ticket”");
  expect(site.saves).toEqual([]);
  expect([...asked]).toMatchObject([{ id: "a&b/ü", cookie: "session=1" }]);
  asked[0].reply(200);
  expect(await person.sent()).toBe("ticket=a%26b%2F%C3%BC&do=save");
  await person.seesNo("Checking");
});

test("a page that saves on the release of Enter gets it when the hold ends while the key is down", async ({
  visit,
  site,
}) => {
  const asked = lookups(site);
  const { form: rules, profile } = checked();
  const handlers = `onkeydown="document.title = 'pressed ' + event.key" onkeyup="if (event.key === 'Enter') ${post()}"`;
  const person = await visit(`<div id="panel">${field(handlers)}${save('id="go"')}</div>`, {
    form: { ...rules, selector: "#panel", submit: ["#go"] },
    profile,
  });
  await person.type("42");
  await person.tab.keyboard.down("Enter");
  await asked.arrival(1);
  asked[0].reply(200);
  await expect(person.tab).toHaveTitle("pressed Enter");
  await person.tab.keyboard.up("Enter");
  expect(await person.sent()).toBe("fetched");
});

test("typing is debounced, and a late answer about an earlier value is dropped", async ({ visit, site }) => {
  const asked = lookups(site);
  const person = await visit(BY_FETCH, checked());
  await person.type("");
  const type = (text) =>
    person.tab.evaluate((keys) => [...keys].map((key) => document.execCommand("insertText", false, key)), text);
  await type("1234");
  await asked.arrival(1);
  await type("5");
  await person.save();
  await asked.arrival(2);
  expect(asked.map(({ id }) => id)).toEqual(["1234", "12345"]);
  asked[1].reply(404);
  await person.blocked(UNKNOWN);
  asked[0].reply(200);
  await person.status();
  await person.blocked(UNKNOWN);
});

test("a refusal is asked about again at the next save", async ({ visit, site }) => {
  let status = 404;
  lookups(site, () => [status]);
  const person = await visit(BY_FETCH, { value: "7", ...checked() });
  await person.save();
  await person.blocked(UNKNOWN);
  status = 200;
  await person.save();
  await person.sent();
});

test("`expect: absent` and a JSON verdict", async ({ visit, site }) => {
  const answers = { taken: [200], rude: [404, '{"valid": false, "message": "<b>Not that name</b>"}'], free: [404] };
  lookups(site, (id) => answers[id] ?? [500]);
  const person = await visit(BY_FETCH, checked({ expect: "absent" }));
  for (const [value, message] of [
    ["taken", UNKNOWN],
    ["rude", "<b>Not that name</b>"],
  ]) {
    await person.type(value);
    await person.save();
    await person.blocked(message);
  }
  await person.type("free");
  await person.save();
  await person.sent();
});

for (const [name, answer] of Object.entries({
  "an error": () => [500],
  "a redirect": () => [302, "", { location: "/save?followed" }],
  silence: undefined,
})) {
  test(`${name} from the server lets the save through with a notice`, async ({ visit, site }) => {
    lookups(site, answer);
    const person = await visit(BY_FETCH, { value: "7", ...checked() });
    await person.save();
    expect(await person.sent()).toBe("ticket=7&do=save");
    await person.sees("could not check “Ticket”");
    expect(await person.activity()).toEqual(["Ticket remote let-through"]);
  });
}

test("a held save survives the worker being stopped", async ({ visit, site, extension }) => {
  const asked = lookups(site);
  const person = await visit(BY_FETCH, { value: "7", ...checked() });
  await person.save();
  await asked.arrival(1);
  await stopWorker(extension);
  await asked.arrival(2);
  asked[1].reply(200);
  await person.sent();
  expect(await person.activity()).toEqual([]);
});

test("a held save keeps a submitter that is disabled or replaced meanwhile", async ({ visit, site }) => {
  const asked = lookups(site);
  const person = await visit(form(), { value: "7", ...checked() });
  for (const [index, change] of ["b.disabled = true", "b.replaceWith(b.cloneNode(true))", "b.remove()"].entries()) {
    await person.tab.reload();
    await person.save();
    await asked.arrival(index + 1);
    await person.tab.evaluate(`b = document.querySelector("button"); ${change}`);
    asked[index].reply(200);
    expect(await person.sent()).toBe("ticket=7&do=save");
  }
});

for (const [name, moveOn] of Object.entries({
  "types on": (person) => person.type("8"),
  cancels: ({ tab }) => tab.mouse.click(...EXTRA_POINT),
})) {
  test(`a held save is dropped when the person ${name}`, async ({ visit, site }) => {
    const asked = lookups(site);
    const cancel = `<button type="button" onclick="this.form.hidden = true" ${AT_EXTRA}>Cancel</button>`;
    const person = await visit(form(field() + save() + cancel), { value: "7", ...checked() });
    await person.save();
    await asked.arrival(1);
    await moveOn(person);
    asked[0].reply(200);
    await person.sees("Save again");
    await person.settle();
    expect(site.saves).toEqual([]);
  });
}

for (const [name, [attributes, value = "secret"]] of Object.entries({
  password: ['type="password"'],
  "password that was made visible": [`type="password" onblur="this.type = 'text'"`],
  "password that is masked by its style": ['style="-webkit-text-security: disc; position: fixed; top: 0"'],
  "card field": ['autocomplete="cc-number"'],
  "field named like a card's": ['id="cvv"'],
  "card number of 14 digits": ["", "3056 930902 5904"],
  "card number with its expiry date": ["", "4000056655665556 12/27"],
  "card number with dots": ["", "4000.0566.5566.5556"],
  "card number in any field": ["", "4111 1111 1111 1111"],
})) {
  test(`a ${name} is never sent`, async ({ visit, site }) => {
    const asked = lookups(site, () => [404]);
    const person = await visit(form(field(attributes) + save()), { value, ...checked() });
    await person.tab.click("input");
    await person.save();
    await person.sent();
    await person.sees("never sends passwords");
    expect(asked).toHaveLength(0);
  });
}

for (const [name, reveal] of Object.entries({
  revealed: "ticket.type = 'text'",
  "drawn anew as text": "ticket.replaceWith(Object.assign(ticket.cloneNode(), { type: 'text' }))",
})) {
  test(`a password that is ${name} before it ever has the focus is never sent`, async ({ visit, site }) => {
    const asked = lookups(site, () => [404]);
    const show = `<span onclick="const { ticket } = document.forms[0]; ${reveal}" ${AT_EXTRA}>Show</span>`;
    const person = await visit(form(field('type="password"') + save() + show), { value: "secret", ...checked() });
    await person.tab.mouse.click(...EXTRA_POINT);
    await person.save();
    await person.sent();
    expect(asked).toHaveLength(0);
  });
}

test("a held save ends when the page is left, and the next page says so", async ({ visit, site }) => {
  const asked = lookups(site);
  const person = await visit(BY_FETCH, { value: "7", ...checked() });
  await person.save();
  await asked.arrival(1);
  await person.tab.goto(site.page("<p>Elsewhere"));
  await person.sees("the page was left");
  expect(site.saves).toEqual([]);
});
