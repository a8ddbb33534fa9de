import type { Control } from "../../model/snapshot.ts";
import type { Basis, Issues, Manual, Page } from "../check.ts";
import { submitButtonsOf } from "../facts/submission.ts";
import { describe, startTag } from "../markup.ts";
import { plainWords } from "../purpose/classify.ts";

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

const SIDE_ACTION =
  /^(?:show|hide|reveal|toggle|add(?! to\b)|remove|delete|(?:go )?back|prev(?:ious)?|cancel|close|clear|reset|help|more|edit|copy|browse|generate|zuruck|abbrechen|retour|precedent|annuler|afficher|ajouter|supprimer|atras|volver|anterior|cancelar|mostrar|anadir|agregar|eliminar)\b|(?:anzeigen|hinzufugen|entfernen|loschen|戻る|キャンセル|表示|追加|削除)$/;

function isSideAction({ name }: Control): boolean {
  return SIDE_ACTION.test(plainWords(name.text)) || /^[-+−×?]$/.test(name.text);
}

export function* run(page: Page): Issues<typeof manual> {
  for (const form of page.forms) {
    const [first, ...later] = submitButtonsOf(form);
    if (
      first?.tag !== "button" ||
      first.attributes.get("type")?.toLowerCase() === "submit" ||
      later.length === 0 ||
      !isSideAction(first)
    )
      continue;
    const real = later.find((button) => button.attributes.has("type") || !isSideAction(button));
    if (!real || !form.fields.some(({ tag }) => tag === "input")) continue;
    yield {
      at: first,
      related: [real],
      params: { real: describe(real) },
      fixedMarkup: startTag(first, { type: "button" }),
    };
  }
}
