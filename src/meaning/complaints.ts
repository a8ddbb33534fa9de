const COMPLAINT =
  /\b(?:error|(?:in)?valid|must|is required|missing|incorrect|wrong|too (?:short|long)|cannot|fehler|falsch|ungultig\w*|muss|erreur|invalide|doit|invalido|incorrect[oa]|debe)\b|\w (?:enter|choose|select) |エラー|してください|正しく/;

/** Whether plain words say that something is wrong with an entry. */
export function complains(words: string): boolean {
  return COMPLAINT.test(words);
}

const EMPTINESS =
  /\b(?:required|mandatory|blank|empty|fill (?:in|out)|pflicht\w*|erforderlich|leer|obligatoire|requise?|vide|obligatori[oa]|requerid[oa]|vacio)\b|必須|未入力/;
const MORE_THAN_EMPTINESS = /valid|format|gultig|least|mindestens|moins|menos|\d|形式/;

/** Whether plain words say only that an entry is missing, so that any value mends it. */
export function saysEmpty(words: string): boolean {
  return EMPTINESS.test(words) && !MORE_THAN_EMPTINESS.test(words);
}
