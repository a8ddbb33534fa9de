// `npx vitest run -u tests/unit/audit/catalog` writes the English texts and the reference page from the checks.
import { expect, test } from "vitest";
import { CHECKS } from "../../../src/audit/catalog.ts";
import { checkTextKey } from "../../../src/model/report.ts";
import { readChecks } from "../../support/check-manuals.ts";

const checks = await readChecks();

const INTRODUCTION = `# Checks

<!-- Generated from src/audit/checks by tests/unit/audit/catalog.test.ts. -->

An **error** keeps some people from finishing the form, a **warning** makes it harder, and a **notice** is worth a look.
A check with no WCAG criterion is advice, and so is a finding that its check has lowered to a notice.

One cause gives one finding: a field that a broken label leaves nameless is listed with that label, as related.
Checks reach open and closed shadow roots and every frame that Formproof may read, up to 50,000 fields a frame.
They change nothing in the page, and no finding holds a field's value. In the markup that a finding shows, \`value\` is left out
and \`…\` stands for the content of any attribute that could mirror one.

Corrected markup is safe to paste. It is the whole tag only where every other attribute can be quoted as it stands. Otherwise it is just
the attributes to set, a line for each element. There is none where the fix is to write your own words, or to take an attribute off such a tag.

A notice about something harmless is given once for each frame, with the other elements as related.

What a field is for is told from its \`autocomplete\`, type, label, name and id, in English, German, French, Spanish and Japanese.
The fields around it count too: "Expiry" beside a card number is the card's, and the one field before a password is a user name.
`;

const criteria = ({ wcag }) => wcag.join(", ") || "advice";

function example(heading, { html, profile, steps }) {
  const done = steps ? `, after ${steps.map((step) => `\`${step}\``).join(", ")}` : "";
  const form = profile ? `, with a profile whose form is \`${JSON.stringify(profile)}\`` : "";
  return `${heading}${form}${done}:\n\n\`\`\`html\n${html}\n\`\`\``;
}

function section(check) {
  const { id, title, why, when, fail, pass } = check;
  const examples = fail[0] ? [example("Reported", fail[0]), example("Passes", pass[0])] : [];
  return [`## ${id}`, `**${title}.** ${why}`, when, ...examples].join("\n\n");
}

test("the reference page is up to date", async () => {
  const rows = checks.map((c) => `| [${c.id}](#${c.id}) | ${c.severity} | ${criteria(c)} | ${c.title} |`);
  const table = ["| Check | Severity | WCAG | Finds |", "| --- | --- | --- | --- |", ...rows].join("\n");
  const page = `${INTRODUCTION}\n${table}\n\n${checks.map(section).join("\n\n")}\n`;
  await expect(page).toMatchFileSnapshot("../../../docs/checks.md");
});

test("the English texts are up to date", async () => {
  const entries = checks.flatMap(({ id, title, why, texts }) =>
    Object.entries({ title, why, ...texts }).map(([name, text]) => [checkTextKey(id, name), text]),
  );
  const file = `${JSON.stringify(Object.fromEntries(entries), null, 2)}\n`;
  await expect(file).toMatchFileSnapshot("../../../_locales/en/checks.json");
});

test("the catalog lists every check", () => {
  expect(CHECKS.map(({ id }) => id).sort()).toEqual(checks.map(({ id }) => id).sort());
});

test("every check that judges a page has examples of both kinds", () => {
  const lacking = checks.filter(({ id, fail, pass }) => !id.startsWith("probe-") && !(fail.length && pass.length));
  expect(lacking).toEqual([]);
});
