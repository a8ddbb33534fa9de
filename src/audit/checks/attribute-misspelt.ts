import { likelySpelling } from "../../meaning/spelling.ts";
import type { Control, PageNode } from "../../model/snapshot.ts";
import type { Basis, Issues, Manual, Page } from "../check.ts";
import { byAttribute } from "../facts/attributes.ts";
import { corrected, shownValue } from "../markup.ts";

export const basis: Basis = { severity: "warning", wcag: [] };

export const manual = {
  title: "Attribute is misspelt",
  why: "The browser ignores it, so the limit or behaviour that was meant is missing.",
  when: "An unknown attribute on a form, field, button or label is one or two edits from a real one. `data-*` and the attributes of frameworks pass.",
  texts: {
    message: "{subject} has the attribute {attribute}, which browsers do not know.",
    fix: "Write it as {suggestion}.",
  },
  fail: [
    { html: "<input requried>", says: "required" },
    { html: '<input max-length="4">', says: 'maxlength="4"' },
    '<form mehtod="post"></form>',
    '<input aria-lable="City">',
    '<label fro="a">City</label>',
  ],
  pass: [
    "<input required>",
    '<input data-requried ng-required="x" :maxlength="n" v-model="a" formcontrolname="a" mask="9" validate="x" autocorrect="off" vtype="a">',
  ],
} satisfies Manual;

const CONTROL_ATTRIBUTES =
  "name type value required disabled readonly multiple checked step pattern placeholder maxlength minlength autocomplete autofocus inputmode tabindex accept formaction formmethod formenctype formnovalidate aria-label aria-labelledby aria-describedby aria-required aria-invalid aria-errormessage".split(
    " ",
  );
const FORM_ATTRIBUTES = "action method enctype novalidate autocomplete target name".split(" ");
// Real attributes, and those of libraries, that happen to be close to one of the above.
const OWN_MEANING =
  /^(?:data-|on|ng-|[vx]-|[^a-z])|[:.]|^(?:multiline|values|names|typed|form|required-?if|aria-level)$/;

function* misspelt(nodes: readonly PageNode[], real: string[]): Issues<typeof manual> {
  for (const [attribute, holders] of byAttribute(nodes)) {
    if (attribute.length < 3 || real.includes(attribute) || OWN_MEANING.test(attribute)) continue;
    // A letter in front is a library's prefix more often than a slip.
    const suggestion = likelySpelling(
      attribute,
      real.filter((name) => name[0] === attribute[0]),
    );
    if (!suggestion) continue;
    for (const node of holders) {
      if (node.attributes.has(suggestion) || (node as Partial<Control>).native === false) continue;
      const value = suggestion === "value" ? "…" : shownValue(node, suggestion, node.attributes.get(attribute) ?? "");
      const fixedMarkup = corrected(node, { [attribute]: null, [suggestion]: value });
      yield { at: node, params: { attribute, suggestion }, variant: attribute, cause: attribute, fixedMarkup };
    }
  }
}

export function* run({ forms, labels, fields, buttons }: Page): Issues<typeof manual> {
  yield* misspelt(forms, FORM_ATTRIBUTES);
  yield* misspelt(
    labels.filter(({ attributes }) => !attributes.has("for")),
    ["for"],
  );
  yield* misspelt(fields, CONTROL_ATTRIBUTES);
  yield* misspelt(buttons, CONTROL_ATTRIBUTES);
}
