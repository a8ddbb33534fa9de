import type { Purpose } from "../../meaning/purpose/classify.ts";
import { partTokenIn } from "../../meaning/purpose/parts.ts";
import { SECOND_LINE } from "../../meaning/purpose/words.ts";
import { plainWords } from "../../meaning/words.ts";
import { memo, memoByText } from "../../model/memo.ts";
import type { Control, Form, PageNode, Snapshot } from "../../model/snapshot.ts";
import { isEditable, isTextInput, wordsOf } from "./controls.ts";
import { explainedFields } from "./label-faults.ts";
import { isSearchBox, isSplitPart, purposeOf } from "./purpose.ts";
import { formAround, groupAround, groupsBy } from "./structure.ts";

const CONTACT_TOKENS =
  "tel tel-country-code tel-national tel-area-code tel-local tel-local-prefix tel-local-suffix tel-extension email impp";
const OTHER_TOKENS =
  "name honorific-prefix given-name additional-name family-name honorific-suffix nickname username new-password current-password one-time-code organization-title organization street-address address-line1 address-line2 address-line3 address-level4 address-level3 address-level2 address-level1 country country-name postal-code cc-name cc-given-name cc-additional-name cc-family-name cc-number cc-exp cc-exp-month cc-exp-year cc-csc cc-type transaction-currency transaction-amount language bday bday-day bday-month bday-year sex url photo";

export const FIELD_TOKENS = `${OTHER_TOKENS} ${CONTACT_TOKENS}`.split(" ");

const anyOf = (tokens: string): string => `(?:${tokens.replaceAll(" ", "|")})`;
const GRAMMAR = new RegExp(
  `^(?:section-\\S* )?(?:(?:shipping|billing) )?(?:${anyOf(OTHER_TOKENS)}|(?:(?:home|work|mobile|fax|pager) )?${anyOf(CONTACT_TOKENS)})(?: webauthn)?$`,
);

/** An `autocomplete` attribute in lower case, with single spaces. */
export function tokensOf({ attributes }: Pick<Control, "attributes">): string {
  return attributes.get("autocomplete")?.trim().toLowerCase().replace(/\s+/g, " ") ?? "";
}

export const isValidAutofill = memoByText((tokens) => GRAMMAR.test(tokens));

/** Whether a person can put a value in, and so autofill could. */
export function takesAutofill(field: Control): boolean {
  return !/^(?:checkbox|radio|file)$/.test(field.type) && isEditable(field);
}

const NEW_PASSWORD =
  /\b(?:new|create|choose|(?:re)?set|pick|define|festlegen|wahlen|choisi\w+|cree[rz]|elige|crea|confirm\w*|repeat|retype|re enter|again|verify|neues|wiederhol\w+|bestatig\w+|nouveau|nueva|repetir)\b|新し|設定|確認|再入力/;
const OLD_PASSWORD = /\b(?:current|old|existing|aktuelles|altes|actuel|ancien|actual)\b|現在/;

/** Which password a field's words ask for, where they say. */
export function passwordTokenIn(words: string): string | undefined {
  if (OLD_PASSWORD.test(words)) return "current-password";
  return NEW_PASSWORD.test(words) ? "new-password" : undefined;
}

const SIGN_UP = /sign ?up|regist|create|join|inscri|crear|登録|作成/i;

/** Signing in takes one password and little else. */
const setsPassword = memo(({ fields, buttons }: Form) => {
  const typed = fields.filter((field) => isTextInput(field) && field.rendered);
  const passwords = typed.filter(({ type }) => type === "password");
  return (
    passwords.length > 1 ||
    typed.length > 3 ||
    SIGN_UP.test(buttons.find(({ type }) => type === "submit")?.name.text ?? "")
  );
});

const asksFor = memo(({ fields }: Snapshot) => new Set(fields.map(purposeOf)));

/** The token for a field that takes a piece of a phone number or a date. */
export function partTokenOf(field: Control): string | undefined {
  if (purposeOf(field)) return undefined;
  const label = plainWords(field.name.text);
  if (label === "country code" && asksFor(field.frame).has("tel")) return "tel-country-code";
  const token = [label, wordsOf(field), `${plainWords(groupAround(field)?.name.text ?? "")} ${label}`]
    .map(partTokenIn)
    .find(Boolean);
  // Passports expire too.
  return token?.startsWith("cc-") && !asksFor(field.frame).has("cc-number") ? undefined : token;
}

const SECOND_LINE_WORDS = new RegExp(`^(?:${SECOND_LINE}|building)\\b`);

/** The token for what a field is recognised as. */
export function tokenFor(field: Control, purpose = purposeOf(field)): string | undefined {
  const part = partTokenOf(field);
  if (part) return part;
  if (purpose === "password")
    return (
      passwordTokenIn(wordsOf(field)) ?? (field.form && setsPassword(field.form) ? "new-password" : "current-password")
    );
  if (purpose === "street-address" && field.type !== "textarea")
    return /2\W*(?:\(.*)?$/.test(field.name.text) ||
      SECOND_LINE_WORDS.test(wordsOf(field)) ||
      /2$/.test(field.attributes.get("name") ?? "")
      ? "address-line2"
      : "address-line1";
  const renamed = { city: "address-level2", region: "address-level1", "email-or-username": "username" }[
    purpose as string
  ];
  return renamed ?? (purpose && FIELD_TOKENS.includes(purpose) ? purpose : undefined);
}

const PERSONAL =
  /^(?!phonetic).*name$|^(?:email|tel|street-address|city|region|postal-code|country|bday|password|cc-number|cc-exp)$/;
const SOMEONE_ELSE =
  /\b(?:friends?|recipients?|guests?|child(?:ren)?|spouse|partner|emergency|refer(?:ee|ence|ral)|employer|employee|manager|colleague|invite\w*|beneficiary|payee|passenger|patient|student|parent|guardian|mother|father|next of kin|their|(?<!what |it )s(?= )|gift|send to|fax|empfanger\w*|freund\w*|kind(?:es)?|notfall\w*|destinataire|ami|enfant|conjoint|destinatario|amigo|hijo|conyuge)\b|宛先|お届け先|友人|緊急連絡/;
// Alone, these may be about a thing or a place, not about a person.
const AMBIGUOUS = new Set<Purpose | undefined>(["city", "region", "country"]);
// A person gives an address or a number twice at most, and confirms it. More are rows of other people's.
const MAX_REPEATS = 4;

function asksForOwnDetails(page: Snapshot, field: Control): boolean {
  if (!takesAutofill(field) || isSearchBox(field) || isSplitPart(page, field)) return false;
  // With its label broken, all that is known of it is its name attribute.
  if (!field.name.text && explainedFields(page).has(field)) return false;
  return !SOMEONE_ELSE.test(`${wordsOf(field)} ${plainWords(groupAround(field)?.name.text ?? "")}`);
}

function isAmbiguous(field: Control): boolean {
  return (
    AMBIGUOUS.has(purposeOf(field)) ||
    (purposeOf(field) === "name" && /^(?:name|nom|nombre)$/.test(plainWords(field.name.text)))
  );
}

// What staff note about a record, and nobody is asked about themselves.
const BOOKKEEPING =
  /^(?:(?:is )?active|archived|code|sequence|status|owner|assigned to|assignee|tags|categories|internal \w+|credit limit|payment terms?|(?:party|customer|supplier|vendor|client) (?:name|code|group|type)|aktiv|actif|activo|有効)$/;

/** The forms in which staff keep a record of somebody else. */
function recordForms({ fields }: Snapshot): Set<PageNode | undefined> {
  const marks = fields.filter((field) => BOOKKEEPING.test(plainWords(field.name.text)));
  const byForm = [...Map.groupBy(marks, formAround)];
  return new Set(byForm.flatMap(([form, own]) => (new Set(own.map(({ name }) => name.text)).size > 1 ? [form] : [])));
}

/** The fields that ask for the person's own name, contact, address, card or password. */
export const personalFields = memo((page: Snapshot): Control[] => {
  const personal = page.fields.filter((field) => PERSONAL.test(purposeOf(field) ?? "") && field.exposed);
  const candidates = groupsBy(personal, formAround, purposeOf)
    .flatMap((alike) => (alike.length > MAX_REPEATS ? [] : alike))
    .filter((field) => asksForOwnDetails(page, field));
  const aboutPerson = new Set(candidates.filter((field) => !isAmbiguous(field)).map(formAround));
  if (aboutPerson.size > 0) for (const form of recordForms(page)) aboutPerson.delete(form);
  return candidates.filter((field) => aboutPerson.has(formAround(field))).sort((one, other) => one.order - other.order);
});
