import { expect, test } from "../../support/guarded.ts";

const PAGE_RULES = { form: { fields: {}, pageRules: true } };
const formWith = (controls) =>
  `<form action="/save" method="post" novalidate>${controls}<p><button>Save</button></form>`;

async function enter(person, name, text) {
  await person.tab.locator(`[name=${name}]`).fill(text);
  await person.tab.keyboard.press("Tab");
}

for (const [dialect, attributes, message] of [
  [
    "Riot",
    'ref="age" ref-label="Years" type="number" validate="required" min="18" custom-message="min::attribute from :min."',
    "Years from 18.",
  ],
  ["Iodine", `data-rules='["required", "integer", "min:18"]'`, "18 or more"],
  ["valForm", 'data-val-rules="required|own_rule|greater_than[=18]"', "18 or more"],
  ["the CoffeeScript Validator", 'data-validation-rules="numeric|min:2"', "at least 2 characters"],
]) {
  test(`the markup of ${dialect} stops a bad save and lets a good one through`, async ({ visit }) => {
    const person = await visit(formWith(`<label>Age <input name="age" ${attributes}></label>`), PAGE_RULES);
    await enter(person, "age", "7");
    await person.tab.click("button");
    await person.blocked(message);
    await enter(person, "age", "30");
    await person.tab.click("button");
    expect(await person.sent()).toBe("age=30");
  });
}

test("a server's error has priority until the field is edited", async ({ visit }) => {
  const input = `<input name="nick" aria-label="Nick" value="a" data-rules='["minLength:3"]' data-server-errors='["Taken."]'>`;
  const person = await visit(formWith(input), PAGE_RULES);
  await person.tab.click("button");
  await person.blocked("Taken.");
  await enter(person, "nick", "ab");
  await person.sees("at least 3 characters");
});

test("a visited valForm field is checked again when the one it reads changes", async ({ visit }) => {
  const controls = `<p><input name="from" aria-label="From" data-val-rules="valid_date" data-val-with="to">
    <p><input name="to" aria-label="To" data-val-rules="date_greater_than[from]">`;
  const person = await visit(formWith(controls), PAGE_RULES);
  await enter(person, "to", "01/01/2020");
  await enter(person, "from", "02/01/2020");
  await person.sees("Enter a date after “From”.");
  await enter(person, "from", "31/12/2019");
  await person.seesNo("Enter a date after");
});

test("a profile in a dialect judges a page's checkboxes", async ({ visit }) => {
  const box = (name, value) => `<p><label><input type="checkbox" name="${name}" value="${value}"> ${value}</label>`;
  const form = { dialect: "validatorjs", fields: { terms: "accepted", topics: "required|max:1" } };
  const person = await visit(formWith(box("terms", "agreed") + box("topics", "sports") + box("topics", "news")), {
    form,
  });
  await person.tab.check("[value=sports]");
  await person.tab.click("button");
  await person.blocked("Accept this");
  await person.tab.check("[name=terms]");
  await person.tab.click("button");
  expect(await person.sent()).toBe("terms=agreed&topics=sports");
});
