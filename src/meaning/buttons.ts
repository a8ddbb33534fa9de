import { anyOf } from "./words.ts";

/**
 * What a button's words say that it does. `onward` goes to the next step, which saves the present one, `leave` gives
 * up or destroys something, and `aside` works on the form without saving it.
 */
export type Intent = "save" | "onward" | "leave" | "aside";

const SAVE = anyOf(
  [
    "save|submit|send|create|update|register|sign ?(?:up|in)|log ?in|confirm|pay|place (?:\\p{L}+ )?order|finish|done|ok|donate|subscribe|publish",
    "(?:ab)?speichern|(?:ab)?senden|abschicken|erstellen|anlegen|aktualisieren|registrieren|anmelden|bestätigen|bestellen|übernehmen|veröffentlichen",
    "enregistrer|sauvegarder|envoyer|valider|créer|soumettre|confirmer|payer|s['’]inscrire|publier",
    "guardar|enviar|crear|actualizar|registrar(?:se|me)?|confirmar|pagar|aceptar|publicar",
  ],
  "保存|送信|登録|更新|作成|確認|確定|申し?込|ログイン|公開",
);
const ONWARD = anyOf(["continue|next|weiter|continuer|suivant|continuar|siguiente"], "次へ");
const LEAVE = anyOf(
  [
    "cancel|back|prev(?:ious)?|close|draft|later|reset|clear|discard|delete|remove|skip|shopping|(?:log|sign) ?out|don['’]t|do not",
    "abbrechen|zurück|schließen|entwurf|später|zurücksetzen|verwerfen|löschen|entfernen|nicht",
    "annuler|retour|précédent|fermer|brouillon|effacer|supprimer|ne pas",
    "cancelar|volver|atrás|anterior|cerrar|borrador|borrar|eliminar|descartar|no guardar",
  ],
  "キャンセル|取消|戻る|閉じる|下書き|一時保存|クリア|リセット|削除|破棄|しない",
);
const ASIDE = anyOf(
  [
    "help|preview|search|look ?up|find|upload|browse|show|hide|reveal|toggle|add (?:an?other|row|line|item|more)|(?:re)?send (?:\\p{L}+ )?code|with (?:google|apple|facebook|microsoft|paypal)",
    "suchen|vorschau|hinzufügen|anzeigen",
    "rechercher|aperçu|afficher",
    "buscar|mostrar|vista previa",
  ],
  "検索|行を?追加|表示|プレビュー",
);
/** These may be a form's one way to save, and are a side action only beside another. */
const MAYBE_ASIDE = /^(?:add(?! to\b)|more|edit|copy|generate|ajouter|añadir|agregar)\b|追加$|^[-+−×?]$/i;
const REMOVE = anyOf(["delete|destroy|remove|löschen|entfernen|supprimer|eliminar|borrar"], "削除");

/** What ends an account or an agreement. In a form of its own, such a button is often its one submit button. */
const END = anyOf(
  [
    "deactivate|disable|terminate|erase|revoke|unsubscribe|withdraw|leave|kündigen|deaktivieren|abmelden|désactiver|résilier|desactivar|baja",
  ],
  "退会|解約",
);
const DISMISS =
  /^(?:close|cancel|dismiss|no|schließen|abbrechen|nein|fermer|annuler|non|cerrar|cancelar|閉じる|キャンセル|いいえ|[×✕x])$/i;

/** What follows it happens after the save, as in "Save and close". */
const AND_THEN = /(?: (?:and|und|et|y|[&+]) |して).*/i;

export function intentOf(words: string): Intent | undefined {
  const first = words.replace(AND_THEN, "");
  if (LEAVE.test(first)) return "leave";
  if (ASIDE.test(first)) return "aside";
  return SAVE.test(words) ? "save" : ONWARD.test(words) ? "onward" : undefined;
}

/** Whether the words speak of saving at all, as "Save draft" does too. */
export function mentionsSave(words: string): boolean {
  return SAVE.test(words);
}

export function saysRemove(words: string): boolean {
  return REMOVE.test(words);
}

/** Whether pressing it may destroy something, whatever else it says. */
export function mayDestroy(words: string): boolean {
  return intentOf(words) === "leave" || END.test(words);
}

/** Whether it closes a dialog, and does nothing else. */
export function saysDismiss(words: string): boolean {
  return DISMISS.test(words);
}

/** Whether Enter should not press this button in a form that has another. */
export function isSideAction(words: string): boolean {
  return !mentionsSave(words) && (LEAVE.test(words) || ASIDE.test(words) || MAYBE_ASIDE.test(words));
}

const SEARCH = anyOf(
  ["search|find|filter|suchen?|filtern|rechercher?|filtrer|buscar|búsqueda|filtrar|filtro"],
  "検索|絞り?込",
);

export function saysSearch(words: string): boolean {
  return SEARCH.test(words);
}
