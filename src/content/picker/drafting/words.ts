import { anyOf } from "../../../meaning/words.ts";

export const REPEAT = anyOf(
  [
    "confirm(?:ation)?|repeat|re-?(?:enter|type)|again|verify|wiederholen|wiederholung|bestätigen|confirme[rz]|confirmar?|repetir|repite",
  ],
  "確認|再入力",
);

/** A field that takes several values, or something else instead. */
export const LOOSE = anyOf(
  ["or|oder|ou|o|cc|bcc|recipients|addresses|e-?mails|separated?|adressen|adresses"],
  "または|複数",
);

/** A label that ends in "e-mail" or "e-mail address", unlike "E-mail subject". */
export const ONE_EMAIL =
  /^[\s*]*(?:(?:\p{L}+ ){0,2}(?:e-?mail|courriel|correo)(?:[- ]?(?:adresse|address|electrónico))?|メール(?:アドレス)?)[\s*:]*$/iu;
