import { own } from "../model/own.ts";
import { fill, type TextParams } from "../model/text.ts";

const parts = import.meta.glob<Record<string, string>>("../../_locales/en/{checks,dialects,guard,rules,scan}.json", {
  eager: true,
  import: "default",
});

/** The English texts that a scan and its findings use. */
export const TEXTS: Record<string, string> = Object.assign({ language: "en" }, ...Object.values(parts));

export function translate(key: string, params?: TextParams): string {
  return fill(own(TEXTS, key) ?? "", params);
}
