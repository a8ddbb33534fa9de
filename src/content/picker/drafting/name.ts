import { attribute, queryAll } from "../../../dom/access.ts";
import { accessibleName, labelText } from "../../../dom/name.ts";
import { lineage } from "../../../dom/shadow.ts";
import { namesOccasion, withoutOccasion } from "../../../meaning/occasions.ts";
import { identifierWords, plainWords } from "../../../meaning/words.ts";
import { isSingleLine } from "../../../page/controls.ts";
import type { Form } from "../../../page/form.ts";
import { givenName, ownWords } from "../../../page/locating/container.ts";
import type { Entry } from "../../../page/locating/entries.ts";
import { mentionsRecord } from "../../../page/locating/record-data.ts";
import { isBlank } from "../../../page/values.ts";

const LONGEST_NAME = 60;
/** After these, a heading goes on to name a record or the site. */
const TAIL = /(?:\s[-–—|·»›>]\s|[:#“"«„(]|\s(?:for|of|für|von|pour|para)\s).*/is;
const BLANK_FORM = /^(?:new|add|create|neue?[rs]?|nouveau|nouvel(?:le)?|nuev[oa])\b|新規/i;

/** Nearest first. */
export function headingsAbove(container: Element): string[] {
  const start = queryAll(container, "input:not([type=hidden]), select, textarea")[0] ?? container;
  const before = (heading: Element): boolean =>
    Boolean(heading.compareDocumentPosition(start) & Node.DOCUMENT_POSITION_FOLLOWING);
  return lineage(container)
    .slice(0, 4)
    .flatMap((box) => queryAll(box, "h1, h2, h3, h4").filter(before).reverse())
    .map((heading) => labelText(heading));
}

/** Whether any text has been filled in, by the person or from a stored record. */
export function isFilled(entries: Entry[]): boolean {
  return entries.some(({ fields: [field] }) => isSingleLine(field.controls[0]) && !isBlank(field.value));
}

/**
 * What a person would call the form. Over a stored record a heading is likely to be that record's name, so there its
 * words count only if the markup or the address has them too. `resource` is the address's word for the record's kind.
 */
export function formName(form: Form, entries: Entry[], resource = ""): string {
  const { container, page } = form;
  const code = ["id", "name", "class"].map((name) => attribute(container, name) ?? "");
  const known = [resource, ...code, ...entries.map(({ traits }) => traits.name ?? "")].map(identifierWords).join(" ");
  // An address that goes deeper, or has a number, may be below some record: `/customers/acme/notes/new`.
  const mayShowRecord =
    isFilled(entries) || /\d{2}|[/=]\d|(?:\/[^/]+){3}/.test(location.pathname + location.search + location.hash);
  const isGeneral = (title: string, name: string): boolean =>
    !/\d/.test(name) &&
    (plainWords(name)
      .split(" ")
      .every((word) => known.includes(word)) ||
      ((!mayShowRecord || BLANK_FORM.test(title)) && !mentionsRecord(page, name)));
  const titles = [accessibleName(container), ...headingsAbove(container), document.title].flatMap((title) => {
    const name = namesOccasion(title) ? withoutOccasion(title.replace(TAIL, "")) : title.replace(TAIL, "").trim();
    return /\p{L}/u.test(name) && name.length <= LONGEST_NAME && isGeneral(title, name) ? name : [];
  });
  const [given, kind] = [ownWords(givenName(form)), identifierWords(resource.replace(/\.\w{2,4}$/, ""))];
  const coded = withoutOccasion(
    [...new Set((kind.includes(given) && given ? given : `${kind} ${given}`).split(" "))].join(" "),
  );
  const name = [...titles, coded, entries[0]?.wording].find(Boolean) ?? "";
  return name.slice(0, LONGEST_NAME).replace(/^./, (first) => first.toUpperCase());
}
