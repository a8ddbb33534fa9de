import { anyOf, identifierWords, patternOfAny } from "./words.ts";

/** One form serves for new records and for stored ones. These words tell the two occasions apart. */
const OCCASION =
  "new|add|create|edit|change|update|modify|neue?[rs]?|anlegen|erstellen|hinzufügen|bearbeiten|ändern|aktualisieren|nouveau|nouvel(?:le)?|ajouter|créer|modifier|nuev[oa]|añadir|crear|editar|actualizar";
const OCCASION_IN_JAPANESE = "新規|追加|作成|編集|変更|更新";
const OCCASION_WORD = anyOf([OCCASION], OCCASION_IN_JAPANESE);

/** A Save button's verb for a new record, and then those for a stored one. */
const SAVE_VERBS = [
  ["create", "update", "save"],
  ["anlegen", "aktualisieren", "speichern"],
  ["erstellen", "aktualisieren", "speichern"],
  ["créer", "modifier", "enregistrer"],
  ["crear", "actualizar", "guardar"],
  ["作成", "更新", "保存"],
];

/** Whether an id, a class or a selector fits only one occasion, as `new_order` does. */
export function namesOccasion(identifier: string): boolean {
  return OCCASION_WORD.test(identifierWords(identifier));
}

/** "New order" gives "order". */
export function withoutOccasion(words: string): string {
  return words
    .replace(patternOfAny([OCCASION], OCCASION_IN_JAPANESE, "g"), " ")
    .replace(/\s+/g, " ")
    .trim();
}

/** What a button that says "Create order" is likely to say on the other occasion. */
export function onOtherOccasion(words: string): string[] {
  const lower = words.toLowerCase();
  const others = SAVE_VERBS.flatMap((verbs) => {
    const verb = verbs.slice(0, 2).find((each) => anyOf([each], "$^").test(lower) || lower.endsWith(each));
    const rest = verbs.filter((each) => each !== verb);
    return verb ? [...rest.map((other) => lower.replace(verb, other)), ...verbs.slice(2)] : [];
  });
  return [...new Set(others.includes("save") ? [...others, "save changes"] : others)];
}
