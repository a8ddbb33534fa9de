/** Words in English, German, French and Spanish match whole; Japanese, which has no spaces, matches anywhere. */
function wording(words: string[], japanese: string): RegExp {
  return new RegExp(`(?<!\\p{L})(?:${words.join("|")})(?!\\p{L})|${japanese}`, "iu");
}

export const SAVE = wording(
  [
    "save|submit|send|create|update|register|sign ?(?:up|in)|log ?in|continue|next|confirm|pay|place (?:\\p{L}+ )?order|finish|done|ok|donate|subscribe",
    "speichern|(?:ab)?senden|abschicken|erstellen|anlegen|aktualisieren|registrieren|anmelden|weiter|bestätigen|bestellen|übernehmen",
    "enregistrer|sauvegarder|envoyer|valider|créer|soumettre|continuer|suivant|confirmer|payer|s['’]inscrire",
    "guardar|enviar|crear|actualizar|registrar(?:se)?|continuar|siguiente|confirmar|pagar|aceptar",
  ],
  "保存|送信|登録|更新|作成|確認|確定|次へ|申し?込|ログイン",
);

export const NOT_SAVE = wording(
  [
    "cancel|back|previous|close|draft|later|reset|clear|discard|delete|remove|skip|help|preview|search|look ?up|find|upload|browse|show|hide|shopping|add (?:an?other|row|line|item|more)|(?:re)?send (?:\\p{L}+ )?code|with (?:google|apple|facebook|microsoft|paypal)",
    "abbrechen|zurück|schließen|entwurf|später|zurücksetzen|verwerfen|löschen|entfernen|suchen|vorschau|hinzufügen",
    "annuler|retour|précédent|fermer|brouillon|effacer|supprimer|rechercher|aperçu",
    "cancelar|volver|atrás|anterior|cerrar|borrador|borrar|eliminar|buscar",
  ],
  "キャンセル|取消|戻る|閉じる|下書き|一時保存|クリア|リセット|削除|検索|行を?追加",
);

export const REQUIRED = wording(["required|mandatory|pflichtfeld|erforderlich|obligatoire|obligatori[oa]"], "必須");

/** Also words that make a field required only sometimes. */
export const OPTIONAL = wording(
  ["optional|not required|if|unless|either|freiwillig|falls|wenn|facultati(?:f|ve)|optionnel(?:le)?|si|opcional"],
  "任意|場合",
);

export const REPEAT = wording(
  [
    "confirm(?:ation)?|repeat|re-?(?:enter|type)|again|verify|wiederholen|wiederholung|bestätigen|confirme[rz]|confirmar?|repetir|repite",
  ],
  "確認|再入力",
);

/** A field that takes several values, or something else instead. */
export const LOOSE = wording(
  ["or|oder|ou|o|cc|bcc|recipients|addresses|e-?mails|separated?|adressen|adresses"],
  "または|複数",
);

/** A label that ends in "e-mail" or "e-mail address", unlike "E-mail subject". */
export const ONE_EMAIL =
  /^[\s*]*(?:(?:\p{L}+ ){0,2}(?:e-?mail|courriel|correo)(?:[- ]?(?:adresse|address|electrónico))?|メール(?:アドレス)?)[\s*:]*$/iu;

export const AND_THEN = /(?: (?:and|und|et|y|[&+]) |して).*/i;

export const NEXT_STEP = wording(["continue|next|weiter|continuer|suivant|continuar|siguiente"], "次へ");
