import { plainWords } from "../../meaning/words.ts";
import type { Control, PageNode } from "../../model/snapshot.ts";
import type { Basis, Issues, Manual, Page } from "../check.ts";
import { having } from "../facts/attributes.ts";
import { isMarkedInvalid, setOf } from "../facts/controls.ts";
import { groupAround, idsIn, inside, targetsOf } from "../facts/structure.ts";

export const basis: Basis = { severity: "warning", wcag: ["3.3.1"] };

export const manual = {
  title: "Invalid field has no error message tied to it",
  why: "A screen reader says that the entry is invalid, but not why.",
  when: '`aria-invalid="true"`, with no message that shows and has text in `aria-describedby`, `aria-errormessage` or the label.',
  texts: {
    message: "{subject} is marked invalid, but no visible message is tied to it.",
    fix: "Show a message, give it an id, and add that id to the field's aria-describedby.",
  },
  fail: [
    '<label>City <input aria-invalid="true"></label>\n<p>Enter your city.</p>',
    '<input aria-invalid="true" aria-describedby="e"><p id="e" hidden>Enter it</p>',
    '<input aria-invalid="true" aria-errormessage="e"><p id="e"></p>',
  ],
  pass: [
    '<label>City <input aria-invalid="true" aria-describedby="city-error"></label>\n<p id="city-error">Enter your city.</p>',
    '<label>City <span class="error">Choose one</span> <input aria-invalid="true"></label>',
    '<label>City <input aria-invalid="true"> <strong>Enter the city you live in</strong></label>',
    '<label>City: this is required <input aria-invalid="true"></label>',
    '<fieldset aria-describedby="e"><p id="e">Choose one</p><input type="radio" aria-invalid="true"></fieldset>',
    '<input aria-invalid="false">',
  ],
} satisfies Manual;

const ERROR_WORDS =
  /\b(?:error|(?:in)?valid|must|is required|missing|incorrect|too (?:short|long)|cannot|fehler|ungultig\w*|muss|erreur|invalide|doit|invalido|debe)\b|\w (?:enter|choose|select) |エラー|してください|正しく/;

function looksLikeError(node: PageNode): boolean {
  const styled = node.role === "alert" || /error|invalid|danger/i.test(node.attributes.get("class") ?? "");
  return styled && node.text.length > 1 && node.rendered;
}

function hasMessage(page: Page, node: PageNode): boolean {
  const ids = ["aria-describedby", "aria-errormessage"].flatMap((attribute) => idsIn(node, attribute));
  // An id that leads nowhere is reference-broken's to report, and Formproof's own messages speak for themselves.
  const targets = ids.map((id) => node.tree.get(id)?.[0]);
  if (targets.some((target) => !target || target.attributes.has("data-formproof") || (target.rendered && target.text)))
    return true;
  const labels = new Set([...((node as Partial<Control>).labels ?? []), ...targetsOf(node, "aria-labelledby")]);
  const speaking = [...labels].filter(({ rendered, text }) => rendered && text);
  if (speaking.length > 1 || ERROR_WORDS.test(plainWords(node.name.text))) return true;
  return speaking.some((label) => inside(page.nodes, label, 30).some(looksLikeError));
}

export function* run(page: Page): Issues<typeof manual> {
  for (const field of having(page.fields, "aria-invalid")) {
    if (!isMarkedInvalid(field) || !field.exposed || hasMessage(page, field)) continue;
    const group = groupAround(field);
    if (!group || !hasMessage(page, group)) yield { at: field, cause: setOf(page, field)[0] };
  }
}
