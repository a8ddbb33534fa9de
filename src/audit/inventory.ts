import type { FieldReport, FormReport } from "../model/report.ts";
import type { Control, PageNode } from "../model/snapshot.ts";
import type { Page } from "./check.ts";
import { wrapsToggle } from "./facts/controls.ts";
import { failureOf } from "./facts/patterns.ts";
import { purposeOf } from "./facts/purpose.ts";
import { formAround, nearest } from "./facts/structure.ts";
import { clip } from "./markup.ts";

export interface Inventory {
  forms: FormReport[];
  formIndexOf(node: PageNode): number | undefined;
}

const CONSTRAINTS = new Set(["required", "pattern", "min", "max", "step", "minlength", "maxlength", "accept"]);

function constraintsOf({ attributes }: Control): string[] | undefined {
  let constraints: string[] | undefined;
  for (const name of attributes.keys()) {
    if (!CONSTRAINTS.has(name)) continue;
    constraints ??= [];
    constraints.push(name === "required" ? name : `${name}=${clip(attributes.get(name) ?? "", 300)}`);
  }
  return constraints;
}

/** Every form and field of the frame, with those outside any form gathered last. */
export function inventoryOf(page: Page): Inventory {
  const failsProfile = new Map(page.ruleFailures.map(({ at, untouched }) => [at, untouched]));
  const indexes = new Map<PageNode | undefined, number>(page.forms.map((form, index) => [form, index]));
  const forms = page.forms.map(
    (form): FormReport => ({
      path: form.path,
      name:
        clip(form.redact(form.name.text) || form.attributes.get("name") || form.attributes.get("id") || "", 80) ||
        undefined,
      fields: [],
    }),
  );
  const formIndexOf = (node: PageNode): number | undefined =>
    node === page.root || node.tag === "meta" ? undefined : indexes.get(formAround(node));
  const reportOf = (field: Control): FieldReport => {
    const failure = failureOf(field);
    const isUntouched = failure ? failure === "valueMissing" && !field.touched : failsProfile.get(field);
    return {
      path: field.path,
      accessibleName: clip(field.redact(field.name.text), 500),
      type: field.type,
      name: field.attributes.get("name"),
      purpose: purposeOf(field),
      constraints: constraintsOf(field),
      rules: page.profileRules.get(field),
      valid: !failure && !failsProfile.has(field),
      unfilled: (isUntouched && !page.includeEmptyRequired) || undefined,
    };
  };

  const addFormless = (): number => {
    indexes.set(undefined, forms.length);
    return forms.push({ path: page.root.path, formless: true, fields: [] }) - 1;
  };

  const wrappers = new Set<PageNode>(page.fields.filter((field) => wrapsToggle(page, field)));
  const wrapperAround = nearest((node) => wrappers.has(node));
  for (const field of page.fields) {
    // The hidden input inside an ARIA checkbox is not a second field.
    if (wrappers.size > 0 && !field.rendered && wrapperAround(field.parent) && !page.profileRules.has(field)) continue;
    const index = formIndexOf(field) ?? addFormless();
    forms[index]?.fields.push(reportOf(field));
  }
  return { forms, formIndexOf };
}
