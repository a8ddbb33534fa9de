import { compare, dividedBy, type Fraction, negated, plus, times, toInteger, whole } from "./fraction.ts";
import { asText, dayValue, numberValue, type Outcome, Stop, type Value } from "./values.ts";

/** What a part of a formula may come to. */
export type Kind = "number" | "day" | "text" | "truth";

/** What an argument must be able to be. `amount` is a number or a day, and `value` anything but true or false. */
export type Need = "number" | "day" | "amount" | "value" | "truth" | "any";

export interface Operation {
  /** The last one stands for any further arguments, where `most` allows them. */
  needs: Need[];
  least?: number;
  most?: number;
  gives: Kind[] | ((args: Kind[][]) => Kind[]);
  /** Gets arguments that are as `needs` asks. */
  apply(args: [Value, Value, Value, ...Value[]]): Outcome;
}

export const numberOf = (value: Value): Fraction => value.number as Fraction;

function unlike(a: Value, b: Value): Stop {
  const culprit = [a, b].find(({ key }) => key !== undefined);
  return culprit ? new Stop("formula_unlike", culprit.key) : new Stop("formula_outOfRange");
}

/** Negative, zero or positive for two numbers or two days. */
export function orderOf(a: Value, b: Value): number | Stop {
  if (a.number && b.number) return compare(a.number, b.number);
  return a.day !== undefined && b.day !== undefined ? a.day - b.day : unlike(a, b);
}

function isEqual(a: Value | boolean, b: Value | boolean): boolean {
  if (typeof a !== "boolean" && typeof b !== "boolean") {
    const isText = (one: Value, other: Value): boolean =>
      one.textBy === "quotes" || (one.textBy === "function" && other.text !== undefined);
    const order = isText(a, b) || isText(b, a) ? undefined : orderOf(a, b);
    if (typeof order === "number") return order === 0;
  }
  return asText(a) === asText(b);
}

function ordered(fits: (order: number) => boolean): Operation {
  return {
    needs: ["amount", "amount"],
    gives: ["truth"],
    apply([a, b]): Outcome {
      const order = orderOf(a, b);
      return order instanceof Stop ? order : fits(order);
    },
  };
}

function shifted(day: number, days: Fraction): Outcome {
  const count = toInteger(days);
  return dayValue(count === undefined ? undefined : day + count);
}

function add(a: Value, b: Value): Outcome {
  if (a.number && b.number) return numberValue(plus(a.number, b.number));
  const [day, days] = [a.day ?? b.day, a.number ?? b.number];
  return day !== undefined && days ? shifted(day, days) : unlike(a, b);
}

function subtract(a: Value, b: Value): Outcome {
  if (b.number) return add(a, { number: negated(b.number) });
  return a.day !== undefined && b.day !== undefined ? { number: whole(a.day - b.day) } : unlike(a, b);
}

const numberOrDay = (args: Kind[][]): Kind[] => (args.flat().includes("day") ? ["number", "day"] : ["number"]);

export const BY_ZERO = new Stop("formula_byZero");

export const OPERATORS: Readonly<Record<string, Operation>> = {
  "=": { needs: ["any", "any"], gives: ["truth"], apply: ([a, b]) => isEqual(a, b) },
  "<>": { needs: ["any", "any"], gives: ["truth"], apply: ([a, b]) => !isEqual(a, b) },
  "<": ordered((order) => order < 0),
  "<=": ordered((order) => order <= 0),
  ">": ordered((order) => order > 0),
  ">=": ordered((order) => order >= 0),
  "+": { needs: ["amount", "amount"], gives: numberOrDay, apply: ([a, b]) => add(a, b) },
  "-": { needs: ["amount", "amount"], gives: numberOrDay, apply: ([a, b]) => subtract(a, b) },
  "*": {
    needs: ["number", "number"],
    gives: ["number"],
    apply: ([a, b]) => numberValue(times(numberOf(a), numberOf(b))),
  },
  "/": {
    needs: ["number", "number"],
    gives: ["number"],
    apply: ([a, b]) => (numberOf(b).top === 0n ? BY_ZERO : numberValue(dividedBy(numberOf(a), numberOf(b)))),
  },
  negate: { needs: ["number"], gives: ["number"], apply: ([a]) => ({ number: negated(numberOf(a)) }) },
  not: { needs: ["truth"], gives: ["truth"], apply: ([a]) => !a },
  true: { needs: [], gives: ["truth"], apply: () => true },
  false: { needs: [], gives: ["truth"], apply: () => false },
};
