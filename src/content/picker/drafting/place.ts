import { attribute, formProperty } from "../../../dom/access.ts";
import { plainWords } from "../../../meaning/words.ts";
import type { FormDraft } from "../../../model/draft.ts";
import type { Form } from "../../../page/form.ts";
import type { Entry } from "../../../page/locating/entries.ts";
import { isFieldValue } from "../../../page/locating/record-data.ts";
import { resourceOf, sitesLike } from "../../../profiles/drafting/sites.ts";
import { frameAddress } from "../../guard/address.ts";
import { formName, headingsAbove, isFilled } from "./name.ts";

/** Where the form is expected, and what to call it. */
export function placeOf(form: Form, entries: Entry[]): Pick<FormDraft, "url" | "sites" | "name"> {
  const { container, page } = form;
  const url = new URL(frameAddress());
  const titles = isFilled(entries) ? headingsAbove(container).map(plainWords) : [];
  // A slug is made of the record's title. A step that ends in "s" is rather a list, whose heading says the same.
  const isData = (step: string): boolean =>
    isFieldValue(page, step) || (/[-_ ]/.test(step) && !step.endsWith("s") && titles.includes(plainWords(step)));
  const isPosted = container instanceof HTMLFormElement && formProperty(container, "method") === "post";
  const action = isPosted ? URL.parse(attribute(container, "action") ?? "", document.baseURI) : null;
  const sites = sitesLike(url, isData, action ?? undefined);
  return { url: url.href, sites, name: formName(form, entries, resourceOf(url, isData)) };
}
