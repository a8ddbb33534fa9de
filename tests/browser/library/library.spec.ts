import { readFileSync } from "node:fs";
import { expect, test } from "../../support/fixtures.ts";

const SCRIPT = `
  import { compile, formValues } from "/formproof.js";
  const form = compile({
    price: "numeric:fr|max:2000",
    phone: "phone:GB",
    initial: "length:1",
    scan: "required",
    // Too risky for the native engine at this length, and written with a modifier, which only browsers have.
    code: ["regex:^(?i:a+)+b$"],
    other: ["regex:^(?i:a+)+b$"],
  }, { language: "de" });
  const { errors } = form.validate(formValues(new FormData(document.forms[0])));
  document.querySelector("output").textContent = Object.entries(errors)
    .map(([name, [{ message }]]) => name + ": " + message)
    .join(" ");
`;

test("the built library runs in a page that forbids generated code", async ({ extension, site }) => {
  site.add("/formproof.js", readFileSync("dist/library/index.js", "utf8"));
  site.add("/check.js", SCRIPT);
  const long = "aA".repeat(40);
  const address = site.page(
    `<form><input name=price value="1 234,5"><input name=phone value="020 7946 0018"><input name=initial value="👍🏽">
     <input name=scan type=file><input name=code value=${long}b><input name=other value=${long}B></form>
     <output></output><script type=module src=/check.js></script>`,
    "default-src 'self'",
  );
  const page = await extension.context.newPage();
  await page.goto(address);
  await expect(page.locator("output")).toHaveText(
    /^scan: Füllen Sie dieses Feld aus. other: Verwenden Sie das Format, das dieses Feld verlangt. Zum Beispiel/,
  );
});
