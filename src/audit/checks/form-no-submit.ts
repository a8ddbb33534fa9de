import { memo } from "../../model/memo.ts";
import type { Control } from "../../model/snapshot.ts";
import type { Basis, Issues, Manual, Page } from "../check.ts";
import { takesRange } from "../facts/constraints.ts";
import { isTextInput } from "../facts/controls.ts";
import { inside } from "../facts/structure.ts";
import { submitButtonsOf } from "../facts/submission.ts";

export const basis: Basis = { severity: "notice", wcag: [] };

export const manual = {
  title: "Form has no submit button",
  why: "People expect Enter to send a form. With several text fields and no submit button, it does nothing.",
  when: "A form has two or more text fields and no submit button, or has no controls at all. Buttons tied on with `form` count.",
  texts: {
    message: "The form {subject} has {count} text fields but no submit button, so Enter does nothing.",
    empty: "The form {subject} has no fields.",
    fix: 'Add a button with type="submit".',
    fixEmpty: "Remove the form, or move its fields inside it.",
  },
  fail: [
    '<form>\n  <input name="from"> <input name="to">\n  <button type="button">Search</button>\n</form>',
    { html: "<form></form>", says: "no fields" },
  ],
  pass: [
    '<form>\n  <input name="from"> <input name="to">\n  <button>Search</button>\n</form>',
    '<form id="f"><input><input></form><button form="f">Go</button>',
    '<form><input><textarea></textarea></form><form><button>Sign out</button></form><form><input type="hidden"></form>',
    '<form><input><input><x-button type="submit">Go</x-button></form>',
  ],
} satisfies Manual;

const componentsOf = memo(({ nodes }: Page) => nodes.filter(({ tag }) => tag.includes("-") || tag === "iframe"));
const isOneLine = (field: Control): boolean =>
  (isTextInput(field) || takesRange(field)) && field.type !== "range" && field.rendered;

export function* run(page: Page): Issues<typeof manual> {
  for (const form of page.forms) {
    if (submitButtonsOf(form).length > 0 || !form.rendered) continue;
    const components = inside(componentsOf(page), form);
    const count = form.fields.filter(isOneLine).length;
    const parts = [form.fields, form.buttons, form.hiddenInputs, components, inside(page.fields, form, 1)];
    if (parts.every(({ length }) => length === 0)) yield { at: form, message: "empty", fix: "fixEmpty" };
    else if (count > 1 && !components.some(({ attributes }) => attributes.get("type") === "submit"))
      yield { at: form, params: { count } };
  }
}
