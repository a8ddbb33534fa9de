import { readFileSync } from "node:fs";

export const simple = (name, fields = { code: "required" }, site = "example.com") => ({
  name,
  sites: [site],
  forms: [{ fields }],
});

/** Uses every key of the profile file. */
export const FULL = {
  name: "CRM contacts",
  sites: ["crm.example.com/contacts/*", "*.crm.example.org"],
  mode: "warn",
  override: false,
  messages: { required: "Fill in {field}." },
  customRules: { customer: { rules: "starts_with:C|length:6", message: "A customer number is C and five more." } },
  remotes: { free: { url: "https://api.example.com/users/{value}", expect: "absent", message: "That name is taken." } },
  lists: { centres: ["0100", "Nord, Ost"] },
  forms: [
    {
      name: "Contact",
      selector: "form#contact",
      submit: ["button.save"],
      ignore: ["button.cancel"],
      pageRules: true,
      classes: { invalid: "is-invalid", valid: "is-valid" },
      events: true,
      keys: ["F9", "Ctrl+Shift+S"],
      changedOnly: true,
      fields: {
        email: "required|email",
        vat: {
          label: "VAT number",
          selector: "#vat",
          display: "VAT ID",
          rules: "required|regex:^DE\\d{9}$",
          mode: "warn",
          hidden: true,
          read: "text",
          changedOnly: true,
          remember: true,
          tidy: ["no_spaces", "upper"],
          when: { country: "required|in:DE,AT" },
          messages: { regex: "{field} is DE and nine digits." },
          examples: { valid: ["DE123456789"], invalid: ["DE12"] },
        },
        born: { rules: "date", combine: { fields: ["year", "month", "day"], format: "{0}-{1}-{2}" } },
        user: { rules: "required|remote:free", warn: ["remote"], help: { "*": "https://wiki.example.com/users" } },
        account: "customer",
      },
    },
    { name: "Notes", dialect: "iodine", fields: { subject: ["required", "minLength:3"] } },
  ],
};

export const button = (scope, name) => scope.getByRole("button", { name, exact: true });
export const textbox = (scope, name) => scope.getByLabel(name, { exact: true });
export const fieldRow = (tab, name) => tab.locator(".field-toggle", { has: tab.getByText(name, { exact: true }) });

export async function openEditor(extension, name) {
  const { profiles } = await extension.send("readStore");
  return extension.openOptions(`#/profile/${profiles.find(({ profile }) => profile.name === name).id}`);
}

export function chooseFile(tab, content) {
  const text = typeof content === "string" ? content : JSON.stringify({ formproof: 1, profiles: content });
  const file = { name: "team.json", mimeType: "application/json", buffer: Buffer.from(text) };
  return tab.locator(".file-button input").setInputFiles(file);
}

export async function downloaded(tab, control) {
  const [download] = await Promise.all([tab.waitForEvent("download"), control.click()]);
  return readFileSync(await download.path(), "utf8");
}

export async function addRule(tab, scope, title) {
  await button(scope, "Add rule").first().click();
  await tab.getByRole("dialog").getByText(title, { exact: true }).first().click();
}

export async function save(tab) {
  await button(tab, "Save profile").click();
  await tab.getByRole("status").filter({ hasText: "Saved “" }).waitFor();
}

/** Chooses a field that the editor does not know. */
export async function nameField(scope, label, key) {
  await textbox(scope, label).selectOption({ label: "Another, by its name…" });
  await textbox(scope, "Its name or id in the page").fill(key);
}

export function chooseRecords(tab, name, content) {
  return tab
    .locator("dialog input[type=file]")
    .setInputFiles({ name, mimeType: "application/octet-stream", buffer: Buffer.from(content) });
}
