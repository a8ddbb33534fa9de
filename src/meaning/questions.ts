import { anyOf } from "./words.ts";

const TO_SAVE = anyOf(["save|(?:ab)?speichern|gespeichert werden|enregistrer|sauvegarder|guardar(?:l[oa]s?)?"], "保存");
const UNSAVED = anyOf(["unsaved|changes|ungespeicherte?n?|änderungen|modifications|cambios"], "変更|未保存");
/** "Leave without saving?", where Yes is the opposite of Save, and "Save this search?", which is about something else. */
const OTHER_QUESTION = anyOf(
  [
    "without|discard|lose|not|don['’]t|delete|filter|search|password|template|view",
    "ohne|verwerfen|nicht|löschen|suche|passwort|vorlage",
    "sans|pas|abandonner|supprimer|filtre|recherche|mot de passe",
    "sin|descartar|eliminar|filtro|búsqueda|contraseña",
  ],
  "せず|しない|されません|破棄|削除|検索|パスワード",
);
const YES = /^(?:yes|ok|okay|ja|oui|sí|si|aceptar|confirm)(?!\p{L})|^はい/iu;
const NO =
  /^(?:no|nein|non|discard|verwerfen|descartar|abandonner|don['’]t|do not|nicht|ne pas)(?!\p{L})|^いいえ|しない|破棄/iu;

/**
 * What a button does with the changes to a form, in a dialog that shows `text`. `discard` drops them. Undefined for
 * Cancel, and for every button of a dialog that asks something else.
 */
export function answerOf(text: string, button: string): "save" | "discard" | undefined {
  const questions = text.split(/(?<=[.!?。？\n])/).filter((sentence) => /[?？]|ますか/.test(sentence));
  const asksToSave = questions.some((question) => TO_SAVE.test(question) && !OTHER_QUESTION.test(question));
  if (!asksToSave && !UNSAVED.test(text)) return undefined;
  const saysSave = TO_SAVE.test(button);
  if (saysSave) return OTHER_QUESTION.test(button) || NO.test(button) ? "discard" : "save";
  if (/without saving|sans enregistrer|sin guardar/i.test(button)) return "discard";
  if (NO.test(button)) return asksToSave || !/^(?:no|nein|non)\b|^いいえ/i.test(button) ? "discard" : undefined;
  return asksToSave && YES.test(button) ? "save" : undefined;
}
