import type english from "../../../_locales/en/dialects.json";
import type { TextParams } from "../../model/text.ts";

/** Pasted text that cannot be taken. The message is the key of a text. */
export class PasteError extends Error {
  readonly offset: number;
  readonly params: TextParams | undefined;

  constructor(key: keyof typeof english, offset: number, params?: TextParams) {
    super(key);
    this.offset = offset;
    this.params = params;
  }
}
