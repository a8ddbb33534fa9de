import type { FieldContext } from "../dialect.ts";
import { type Asked, NumberDemand, type NumberTest } from "../number-demand.ts";
import { compareDecimals, cutToCompare, unpadded } from "../values/decimal.ts";
import { PLAIN_NUMBERS } from "../values/number-format.ts";
import { numberFormatOf } from "../values/reading.ts";
import { isEmpty, textOf } from "../values/text.ts";
import { namesField } from "./arguments.ts";
import type { TextBehaviour } from "./definition.ts";

const LONGEST_QUOTE = 40;

/** A rule on the number that a text stands for. Its message shows the limits as the field would have them typed. */
export function onNumber(context: FieldContext, args: readonly string[], ...asked: Asked[]): TextBehaviour {
  const reading = context.reading(context.key);
  return {
    number: new NumberDemand(reading, asked),
    params(): Record<string, string> {
      const { write } = reading.number ?? PLAIN_NUMBERS;
      const limits = [...args.entries()].filter(([, arg]) => !namesField("numberOrField", arg));
      return Object.fromEntries(limits.map(([index, arg]) => [index, write(arg)]));
    },
    explain(text, scope, translate, quote): string | undefined {
      const { read, write, group } = numberFormatOf(reading, scope);
      if ((group !== "," && group !== ".") || !text.includes(group)) return undefined;
      const plain = read(text);
      const mark = translate("ruleHint_groupMark", { mark: group });
      if (plain === undefined || !quote || text.length > LONGEST_QUOTE) return mark;
      return `${translate("ruleHint_readAs", { value: text, number: write(plain) })} ${mark}`;
    },
  };
}

/** Asks for a number that is at least, or at most, a limit. */
export function bounded(context: FieldContext, side: "least" | "most", limit: string): Asked {
  if (!namesField("numberOrField", limit)) return { [side]: limit };
  return { test: limitTest(context, limit, (order) => (side === "least" ? order >= 0 : order <= 0)) };
}

/** Compares a number with a limit, which is a number or a field. An empty field sets no limit. */
export function limitTest(context: FieldContext, limit: string, fits: (order: number) => boolean): NumberTest {
  if (!namesField("numberOrField", limit)) {
    const rough = Number(limit);
    return (plain) => fits(compareDecimals(plain, limit, rough));
  }
  const own = context.reading(context.key);
  const theirs = context.reading(limit);
  return (plain, scope) => {
    const other = scope.get(limit);
    if (scope.once(isEmpty, other)) return true;
    const isPlain = typeof other === "number" || scope.isPlain(limit);
    const format = (isPlain ? undefined : (theirs.number ?? own.number)) ?? PLAIN_NUMBERS;
    const bound = scope.once(format.read, textOf(other) ?? "");
    return bound !== undefined && fits(compareDecimals(plain, cutToCompare(scope.once(unpadded, bound), plain)));
  };
}
