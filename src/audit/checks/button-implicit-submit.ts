import { isSideAction } from "../../meaning/buttons.ts";
import type { Basis, Issues, Manual, Page } from "../check.ts";
import { submitButtonsOf } from "../facts/submission.ts";
import { corrected, describe } from "../markup.ts";

export const basis: Basis = { severity: "warning", wcag: [] };

export const manual = {
  title: "Enter presses the wrong button",
  why: "A button without a type submits its form, and Enter presses the first one.",
  when: "A `<button>` without `type`, whose text is not a submit action (show, add, back), comes before the real submit button.",
  texts: {
    message: "{subject} has no type and comes first, so Enter presses it instead of {real}.",
    fix: 'Add type="button".',
  },
  fail: [
    '<form>\n  <input type="password"> <button>Show</button>\n  <button>Sign in</button>\n</form>',
    '<form><input><button>Zurück</button><input type="submit"></form>',
  ],
  pass: [
    '<form>\n  <input type="password"> <button type="button">Show</button>\n  <button>Sign in</button>\n</form>',
    "<form><input><button>Save</button><button>Back</button></form>",
    "<form><input><button>Add</button></form>",
    "<form><input><button>Add to basket</button><button>Buy now</button></form>",
    "<form><input><button>Save draft</button><button>Publish</button></form>",
  ],
} satisfies Manual;

export function* run(page: Page): Issues<typeof manual> {
  for (const form of page.forms) {
    const [first, ...later] = submitButtonsOf(form);
    if (
      first?.tag !== "button" ||
      first.attributes.get("type")?.toLowerCase() === "submit" ||
      later.length === 0 ||
      !isSideAction(first.name.text)
    )
      continue;
    const real = later.find((button) => button.attributes.has("type") || !isSideAction(button.name.text));
    if (!real || !form.fields.some(({ tag }) => tag === "input")) continue;
    yield {
      at: first,
      related: [real],
      params: { real: describe(real) },
      fixedMarkup: corrected(first, { type: "button" }),
    };
  }
}
