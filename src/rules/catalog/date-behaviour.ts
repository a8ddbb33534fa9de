import type { TextParams, Translate } from "../../model/text.ts";
import type { FieldContext, Scope } from "../dialect.ts";
import { RuleError } from "../error.ts";
import { type DateFormat, ISO_DATES } from "../values/date-format.ts";
import type { Reading } from "../values/reading.ts";
import { isEmpty, textOf } from "../values/text.ts";
import { namesField, RELATIVE_DAY, splitOffset } from "./arguments.ts";
import { quotedLabel, type TextBehaviour } from "./definition.ts";

type DayBehaviour = TextBehaviour & Required<Pick<TextBehaviour, "text">>;
type DayTest = (day: number, scope: Scope) => boolean;

function formatOf({ date }: Reading, scope: Scope): DateFormat {
  return !date || scope.isPlain() ? ISO_DATES : date;
}

/** A rule on the day that a text stands for. */
export function onDay(context: FieldContext, test: DayTest): DayBehaviour {
  const reading = context.reading(context.key);
  return {
    text(text, scope): boolean {
      const day = formatOf(reading, scope).read(text);
      return day !== undefined && test(day, scope);
    },
    explain(text, scope, translate): string | undefined {
      const { fits, read } = formatOf(reading, scope);
      return fits(text) && read(text) === undefined ? translate("ruleHint_noSuchDay") : undefined;
    },
  };
}

/** Compares with the day in another field, which is read in its own format if it has one. Passes while it is empty. */
export function againstField(
  context: FieldContext,
  key: string,
  fits: (day: number, other: number) => boolean,
): DayBehaviour {
  const own = context.reading(context.key);
  const theirs = context.reading(key);
  function otherDay(scope: Scope): number | undefined {
    const text = textOf(scope.get(key)) ?? "";
    if (scope.isPlain(key)) return ISO_DATES.read(text);
    return theirs.date ? theirs.date.read(text) : (own.date?.read(text) ?? ISO_DATES.read(text));
  }
  const { text, explain } = onDay(context, (day, scope) => {
    const other = otherDay(scope);
    return other !== undefined && fits(day, other);
  });
  return {
    text: (value, scope) => scope.once(isEmpty, scope.get(key)) || text(value, scope),
    explain: (value, scope, translate, quote) =>
      otherDay(scope) === undefined ? translate("ruleHint_otherUnreadable") : explain?.(value, scope, translate, quote),
  };
}

function relativeDayText(offset: number, translate: Translate): string {
  const named = ["ruleText_yesterday", "ruleText_today", "ruleText_tomorrow"][offset + 1];
  return translate(named ?? (offset > 0 ? "ruleText_daysAhead" : "ruleText_daysAgo"), { count: Math.abs(offset) });
}

/** Compares with a field, or with a day so many after it. */
function againstFieldOrOffset(
  context: FieldContext,
  limit: string,
  fits: (day: number, other: number) => boolean,
): DayBehaviour {
  const whole = againstField(context, limit, fits);
  const offset = context.keys.includes(limit) ? undefined : splitOffset(limit);
  if (!offset) return whole;
  const { key, days } = offset;
  const shifted = againstField(context, key, (day, other) => fits(day, other + days));
  const meant = (scope: Scope): DayBehaviour => (scope.has(limit) ? whole : shifted);
  const wording =
    days < 0 ? ["ruleText_dayBefore", "ruleText_daysBefore"] : ["ruleText_dayAfter", "ruleText_daysAfter"];
  return {
    uses: { reads: [key], instead: limit },
    text: (text, scope) => meant(scope).text(text, scope),
    explain: (text, scope, translate, quote) => meant(scope).explain?.(text, scope, translate, quote),
    variant: (_, scope) => (scope.has(limit) ? "whole" : undefined),
    params(words): TextParams {
      if (words.variant === "whole") return {};
      const count = Math.abs(days);
      return { 0: words.translate(wording[count === 1 ? 0 : 1] as string, { count, field: quotedLabel(words, key) }) };
    },
  };
}

/** Compares with an ISO date, `today`, `today+30`, a field or `field+30`. */
export function againstDate(
  context: FieldContext,
  limit: string,
  fits: (day: number, other: number) => boolean,
): DayBehaviour {
  if (namesField("date", limit)) return againstFieldOrOffset(context, limit, fits);
  const relative = RELATIVE_DAY.exec(limit);
  if (relative) {
    const offset = Number(`${relative[1] ?? ""}${relative[2] ?? 0}`);
    return {
      ...onDay(context, (day, scope) => fits(day, scope.today() + offset)),
      params: ({ translate }) => ({ 0: relativeDayText(offset, translate) }),
    };
  }
  const fixed = ISO_DATES.read(limit);
  if (fixed === undefined) throw new RuleError("ruleError_date", { params: { value: limit } });
  const reading = context.reading(context.key);
  return {
    ...onDay(context, (day) => fits(day, fixed)),
    params: () => ({ 0: (reading.date ?? ISO_DATES).write(fixed) }),
  };
}
