import type { Path } from "../model/path.ts";

/** Characters that steer a terminal, reorder or hide text, or are illegal in XML. */
const UNSEEN = /[\p{Cc}\p{Cs}\p{Zl}\p{Zp}\p{Bidi_Control}\u200b\ufeff\ufffe\uffff]/gu;

/** Spells such characters out as JSON would. */
export function spellOut(text: string): string {
  return text.replace(UNSEEN, (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`);
}

/** Page text as one harmless line. */
export function oneLine(text: string): string {
  return spellOut(text.replace(/[\t\n\r]+/g, " "));
}

export function lines(text: string): string[] {
  return text.split(/\r?\n/).map(oneLine);
}

export function pathText(path: Path): string {
  return path.join(" >>> ");
}

const ENTITIES: Record<string, string> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;", "'": "&#39;" };

/** For the text and the attributes of HTML and XML. */
export function escapeMarkup(text: string): string {
  return oneLine(text).replace(/[&<>"']/g, (character) => ENTITIES[character] ?? character);
}
