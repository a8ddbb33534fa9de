const COMPLAINT =
  /\b(?:error|(?:in)?valid|must|is required|missing|incorrect|wrong|too (?:short|long)|cannot|fehler|falsch|ungultig\w*|muss|erreur|invalide|doit|invalido|incorrect[oa]|debe)\b|\w (?:enter|choose|select) |エラー|してください|正しく/;

/** Whether plain words say that something is wrong with an entry. */
export function complains(words: string): boolean {
  return COMPLAINT.test(words);
}
