import type { Root } from "../access.ts";
import { matchesOnPhone } from "./media.ts";

interface Conditions {
  now: boolean;
  onPhone: boolean;
  layered: boolean;
  /** The selector that nested rules build on. */
  selector?: string;
}

export interface FontRule extends Conditions {
  selector: string;
  /** Empty where a `font` shorthand holds a variable. */
  size: string;
  important: boolean;
}

export interface FontRules {
  rules: FontRule[];
  /** Whether a sheet from another origin could not be read. */
  incomplete: boolean;
}

// How pages single out iOS.
const IOS_ONLY = /-webkit-(?:touch-callout|overflow-scrolling)/;

function underMedia(outer: Conditions, { mediaText }: MediaList): Conditions {
  if (!mediaText) return outer;
  return {
    ...outer,
    now: outer.now && matchMedia(mediaText).matches,
    onPhone: outer.onPhone && matchesOnPhone(mediaText),
  };
}

function within(rule: CSSRule, outer: Conditions): Conditions {
  if (rule instanceof CSSMediaRule) return underMedia(outer, rule.media);
  if (rule instanceof CSSLayerBlockRule) return { ...outer, layered: true };
  // A narrow container is likely on a phone, whatever its width is here.
  if (rule instanceof CSSContainerRule)
    return { ...outer, now: false, onPhone: outer.onPhone && matchesOnPhone(rule.containerQuery) };
  if (rule instanceof CSSSupportsRule) {
    const { conditionText } = rule;
    const supported = CSS.supports(conditionText);
    const onIos = IOS_ONLY.test(conditionText) ? !conditionText.startsWith("not") : supported;
    return { ...outer, now: outer.now && supported, onPhone: outer.onPhone && onIos };
  }
  if (!(rule instanceof CSSStyleRule)) return outer;
  const { selectorText } = rule;
  return { ...outer, selector: selectorText.replaceAll("&", () => `:is(${outer.selector ?? ":root"})`) };
}

function readRules(list: CSSRuleList, outer: Conditions, found: FontRules): void {
  for (const rule of list) {
    if (rule instanceof CSSImportRule && rule.styleSheet) readSheet(rule.styleSheet, outer, found);
    const { style, cssRules } = rule as Partial<CSSStyleRule>;
    const setsSize = style !== undefined && (style.fontSize !== "" || style.font !== "");
    if (!setsSize && !cssRules?.length) continue;
    const conditions = within(rule, outer);
    const { selector } = conditions;
    if (setsSize && selector) {
      const important = style.getPropertyPriority("font-size") !== "";
      found.rules.push({ ...conditions, selector, size: style.fontSize, important });
    }
    if (cssRules && (conditions.now || conditions.onPhone)) readRules(cssRules, conditions, found);
  }
}

function readSheet(sheet: CSSStyleSheet, outer: Conditions, found: FontRules): void {
  if (sheet.disabled) return;
  const conditions = underMedia(outer, sheet.media);
  try {
    readRules(sheet.cssRules, conditions, found);
  } catch {
    found.incomplete ||= conditions.onPhone && !/^https:\/\/fonts\./.test(sheet.href ?? "");
  }
}

/** Every rule of a tree that sets a font size, in source order. */
export function fontRulesOf(root: Root): FontRules {
  const found: FontRules = { rules: [], incomplete: false };
  const read = (sheet: CSSStyleSheet): void => readSheet(sheet, { now: true, onPhone: true, layered: false }, found);
  for (const sheet of root.styleSheets) read(sheet);
  try {
    for (const sheet of root.adoptedStyleSheets) read(sheet);
  } catch {
    // Firefox does not let content scripts go through this list.
  }
  return found;
}
