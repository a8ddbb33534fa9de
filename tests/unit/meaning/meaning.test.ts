import fc from "fast-check";
import { expect, test } from "vitest";
import { intentOf, isSideAction, mentionsSave } from "../../../src/meaning/buttons.ts";
import { holdsCardNumber } from "../../../src/meaning/card-numbers.ts";
import { answerOf } from "../../../src/meaning/questions.ts";
import { looksRenamed } from "../../../src/meaning/renames.ts";
import { carriedBy } from "../../../src/meaning/requests.ts";

test.each([
  [
    "save",
    [
      "Save",
      "Create",
      "Create and add another",
      "Save & close",
      "Speichern und schließen",
      "Créer",
      "Guardar",
      "保存して閉じる",
    ],
  ],
  ["onward", ["Next", "Weiter", "次へ"]],
  ["leave", ["Cancel", "Save draft", "Don’t save", "Delete", "Log out", "Nicht speichern", "保存しない"]],
  ["aside", ["Add row", "Look up", "Preview", "Send code", "検索"]],
  [undefined, ["Onward", "Go", "⏩", ""]],
])("buttons whose intent is %s", (intent, labels) => {
  expect(labels.filter((label) => intentOf(label) !== intent)).toEqual([]);
});

test("a draft button speaks of saving, and so is no side action", () => {
  expect([mentionsSave("Save draft"), isSideAction("Save draft"), isSideAction("Add")]).toEqual([true, false, true]);
});

test.each([
  ["This record has been modified\ndo you want to save it?", "Yes", "save"],
  ["Save changes before leaving?", "OK", "save"],
  ["Save your changes? They will be lost if you do not.", "Yes", "save"],
  ["You have unsaved changes.", "Save and leave", "save"],
  ["Möchten Sie die Änderungen speichern?", "Ja", "save"],
  ["Voulez-vous enregistrer les modifications ?", "Oui", "save"],
  ["¿Desea guardarlo?", "Sí", "save"],
  ["変更を保存しますか？", "はい", "save"],
  ["Do you want to save?", "No", "discard"],
  ["Do you want to save?", "Don't save", "discard"],
  ["You have unsaved changes.", "Leave without saving", "discard"],
  ["Do you want to save?", "Cancel", undefined],
  ["Leave without saving your changes?", "Yes", undefined],
  ["Discard unsaved changes?", "OK", undefined],
  ["Discard unsaved changes?", "No", undefined],
  ["Ohne zu speichern fortfahren?", "Ja", undefined],
  ["保存せずに閉じますか？", "はい", undefined],
  ["Delete this record?", "OK", undefined],
  ["Save this search?", "Yes", undefined],
  ["Could not save.", "OK", undefined],
])("under %j, %s is %s", (text, button, answer) => {
  expect(answerOf(text, button)).toBe(answer);
});

test.each([
  ["po_number", "poNumber", true],
  ["vat", "vat_no", true],
  ["code", "order[code]", true],
  ["code", "code_v2", true],
  ["adress", "address", true],
  ["lines-*-sku", "order_lines-*-sku", true],
  ["phone1", "phone2", false],
  ["issue[values][2]", "issue[values][3]", false],
  ["company", "has_company", false],
  ["billing_city", "shipping_city", false],
  ["other_reason", "reason", false],
  ["reason", "reason_type", false],
  ["min_qty", "max_qty", false],
  ["date", "rate", false],
])("%s and %s are one field: %s", (before, now, same) => {
  expect(looksRenamed(before, now)).toBe(same);
});

const CARDS = ["4000056655665556", "378282246310005", "30569309025904"];

test("a card number is found in any grouping, and with anything around it", () => {
  const separator = fc.constantFrom("", " ", ".", "-", "\u00a0", " - ", "/");
  const around = fc.constantFrom("", "Visa ", "12/27 ", "no. 7, ");
  fc.assert(
    fc.property(fc.constantFrom(...CARDS), separator, around, around, (card, mark, before, behind) => {
      expect(holdsCardNumber(`${before}${card.match(/.{1,4}/g).join(mark)} ${behind}`)).toBe(true);
    }),
  );
});

test.each(["PO-123456", "4000056655665557", "+49 30 901820", "2026-01-31 12:30"])("%s is no card number", (text) => {
  expect(holdsCardNumber(text)).toBe(false);
});

const ENCODINGS = {
  json: (name, value) => JSON.stringify({ id: 7, record: { [name]: value, other: "z" } }),
  "json in json": (name, value) => JSON.stringify({ data: JSON.stringify({ [name]: value }) }),
  form: (name, value) => new URLSearchParams({ token: "t", [`order[${name}]`]: value, other: "z" }).toString(),
  "form data": (name, value) => `token=t\n${name}=${value}\nother=z`,
};

test.each(Object.keys(ENCODINGS))("a value is found in a request written as %s", (encoding) => {
  const value = fc.string({ unit: fc.constantFrom(..."ab1 -/+&=\"'é€日@.\\"), maxLength: 12 });
  fc.assert(
    fc.property(value, (text) => {
      expect(carriedBy(`/orders/7\n${ENCODINGS[encoding]("code", text)}`)("code", text)).toBe(true);
    }),
  );
});

test.each([
  ["a short value under another name", '/save\n{"page":7}', "7"],
  ["a part of a longer word", '/save\n{"note":"xabc-770"}', "abc-77"],
  ["an empty value that is filled in the request", "/save\ncode=1&note=", ""],
  ["a search", '/customers/search\n{"q":"abc-77"}', "abc-77"],
  ["a recalculation", '/rpc\n{"method":"model.party.on_change_with","params":["abc-77"]}', "abc-77"],
  ["a GraphQL query", '/graphql\n{"query":"query { a }","variables":{"q":"abc-77"}}', "abc-77"],
])("%s is not taken for a save", (_, request, value) => {
  expect(carriedBy(request)("code", value)).toBe(false);
});
