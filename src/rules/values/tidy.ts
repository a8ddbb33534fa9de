import type { TidyStep } from "../../model/profile.ts";

const FULL_WIDTH_OFFSET = 0xfee0;

export function toHalfWidth(text: string): string {
  return text.replace(/[\uff01-\uff5e]/g, (wide) => String.fromCharCode(wide.charCodeAt(0) - FULL_WIDTH_OFFSET));
}

const STEPS: Record<TidyStep, (text: string) => string> = {
  trim: (text) => text.trim(),
  single_spaces: (text) => text.replace(/[\t\p{Zs}]+/gu, " "),
  no_spaces: (text) => text.replace(/\s+/g, ""),
  upper: (text) => text.toUpperCase(),
  lower: (text) => text.toLowerCase(),
  halfwidth: (text) => toHalfWidth(text).replaceAll("\u3000", " "),
};

export function tidied(text: string, steps: readonly TidyStep[]): string {
  return steps.reduce((tidy, step) => STEPS[step](tidy), text);
}
