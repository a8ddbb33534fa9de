import { parse } from "css-what";
import { splitWords } from "../model/selector.ts";

/** For where there is no page to ask. It finds broken syntax, and takes any pseudo-class for a real one. */
export function parsesAsSelector(selector: string): boolean {
  try {
    return parse(splitWords(selector).css).length > 0;
  } catch {
    return false;
  }
}
