import { RuleError } from "../error.ts";
import type { NumberFormat } from "./number-format.ts";

const formats = new Map<string, NumberFormat>();

export function numberFormat(locale: string): NumberFormat {
  let format = formats.get(locale);
  if (!format) {
    format = localFormat(formatterFor(locale));
    formats.set(locale, format);
  }
  return format;
}

function formatterFor(locale: string): Intl.NumberFormat {
  const tag = locale.replaceAll("_", "-");
  try {
    if (Intl.NumberFormat.supportedLocalesOf(tag).length > 0) {
      return new Intl.NumberFormat(tag, { numberingSystem: "latn", useGrouping: "always" });
    }
  } catch {
    // A malformed tag is reported like an unknown one.
  }
  throw new RuleError("ruleError_locale", { params: { value: locale } });
}

/** The marks that a keyboard offers in place of the locale's own. */
function groupMarks(group: string): string {
  if (/\s/.test(group)) return "\\p{Zs}";
  return /['’]/.test(group) ? "['’]" : `[${group}]`;
}

function localFormat(formatter: Intl.NumberFormat): NumberFormat {
  const parts = formatter.formatToParts(1234567890.5);
  const decimal = parts.find(({ type }) => type === "decimal")?.value ?? ".";
  const group = parts.find(({ type }) => type === "group")?.value ?? ",";
  // India groups by two before the last three digits.
  const size = parts.filter(({ type }) => type === "integer").at(-2)?.value.length ?? 3;
  const mark = groupMarks(group);
  const grouped = `[1-9]\\d{0,${size - 1}}(?:${mark}\\d{${size}}){0,100}${mark}\\d{3}`;
  const shape = new RegExp(`^([-−]?)(\\d*|${grouped})(?:[${decimal}](\\d+))?$`, "u");
  return {
    read(text): string | undefined {
      const [, minus, whole, fraction] = shape.exec(text) ?? [];
      if (!whole && !fraction) return undefined;
      return `${minus ? "-" : ""}${whole?.replace(/\D/g, "")}${fraction ? `.${fraction}` : ""}`;
    },
    write: (plain) => plain.replace(".", decimal),
    example: formatter.format(1234.5),
    group,
  };
}
