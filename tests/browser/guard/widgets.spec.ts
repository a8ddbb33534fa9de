import { readdirSync } from "node:fs";
import { LIBRARIES, pageOf, WIDGETS } from "../../fixtures/saves/widgets.ts";
import { bundle } from "../../support/bundle.ts";
import { expect, test } from "../../support/guarded.ts";

test("every adapter is held to the contract", () => {
  const adapters = readdirSync("src/page/widgets").map((file) => file.replace(".ts", ""));
  expect(Object.keys(WIDGETS).sort()).toEqual(adapters.filter((name) => !["index", "widget"].includes(name)).sort());
});

for (const [name, widget] of LIBRARIES) {
  test(`${name} is one and the same field to the draft, the audit and the guard`, async ({
    visit,
    site,
    extension,
  }) => {
    if (widget.bundle) site.add("/bundle.js", await bundle(widget.bundle));
    const person = await visit(pageOf(widget), { form: { fields: { f: "required" } } });
    if (widget.focus) await person.tab.waitForSelector(widget.focus);
    const [{ form }] = await extension.send("draftForms", { tabId: person.tabId });
    expect(form.fields.filter(({ name }) => name === "Kind")).toHaveLength(1);
    expect(form.fields).toHaveLength(1);
    const { findings } = await extension.audit(person.tab);
    expect(findings.filter(({ check }) => check.startsWith("profile-")).map(({ check }) => check)).toEqual([
      "profile-rule-failed",
    ]);
    expect((await person.status()).forms).toMatchObject([{ state: "blocks", fieldsFound: 1 }]);
  });
}
