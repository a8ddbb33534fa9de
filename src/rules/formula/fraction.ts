import { decimalsOf } from "../values/decimal.ts";

/** An exact number. Fractions keep a third a third, so that three times twenty minutes is an hour. */
export interface Fraction {
  readonly top: bigint;
  /** Greater than zero. */
  readonly bottom: bigint;
}

/** Sums and products past this size take long enough to be felt, and stand for nothing that a form holds. */
const LARGEST = 10n ** 20_000n;
/** Euclid's method is quick while one of its numbers is small. */
const QUICK_DIVISOR = 10n ** 100n;

const POWERS: bigint[] = [];

function powerOfTen(exponent: number): bigint {
  POWERS[exponent] ??= 10n ** BigInt(exponent);
  return POWERS[exponent];
}

export const ZERO: Fraction = { top: 0n, bottom: 1n };

export function whole(number: number | bigint): Fraction {
  return { top: BigInt(number), bottom: 1n };
}

/** From an optional minus, digits and a decimal point. */
export function fromPlain(plain: string): Fraction {
  const digits = plain.replace(".", "");
  // A double holds 15 digits exactly, and is the quicker way from a text.
  return { top: BigInt(digits.length <= 15 ? Number(digits) : digits), bottom: powerOfTen(decimalsOf(plain)) };
}

const size = (number: bigint): bigint => (number < 0n ? -number : number);

export function isTooLarge({ top, bottom }: Fraction): boolean {
  return bottom > LARGEST || size(top) > LARGEST;
}

function commonDivisor(a: bigint, b: bigint): bigint {
  if (a > QUICK_DIVISOR && b > QUICK_DIVISOR) return 1n;
  let [larger, smaller] = [a, b];
  while (smaller > 0n) [larger, smaller] = [smaller, larger % smaller];
  return larger;
}

export function plus(a: Fraction, b: Fraction): Fraction {
  if (a.bottom === b.bottom) return { top: a.top + b.top, bottom: a.bottom };
  const common = commonDivisor(a.bottom, b.bottom);
  const [scaleA, scaleB] = [b.bottom / common, a.bottom / common];
  return { top: a.top * scaleA + b.top * scaleB, bottom: a.bottom * scaleA };
}

export function negated({ top, bottom }: Fraction): Fraction {
  return { top: -top, bottom };
}

export function absolute({ top, bottom }: Fraction): Fraction {
  return { top: size(top), bottom };
}

export function times(a: Fraction, b: Fraction): Fraction {
  return { top: a.top * b.top, bottom: a.bottom * b.bottom };
}

/** `b` is not zero. */
export function dividedBy(a: Fraction, b: Fraction): Fraction {
  return times(a, { top: b.top < 0n ? -b.bottom : b.bottom, bottom: size(b.top) });
}

export function compare(a: Fraction, b: Fraction): number {
  const [left, right] = [a.top * b.bottom, b.top * a.bottom];
  return left < right ? -1 : left > right ? 1 : 0;
}

export function floor({ top, bottom }: Fraction): Fraction {
  return whole(top / bottom - (top % bottom < 0n ? 1n : 0n));
}

/** Half away from zero. Negative places round to tens, hundreds and so on. */
export function rounded(number: Fraction, places: number): Fraction {
  const power = powerOfTen(Math.abs(places));
  const step = places < 0 ? whole(power) : { top: 1n, bottom: power };
  const { top, bottom } = dividedBy(number, step);
  const steps = (size(top) * 2n + bottom) / (bottom * 2n);
  return times(whole(top < 0n ? -steps : steps), step);
}

/** Undefined unless it is a whole number. */
export function toInteger({ top, bottom }: Fraction): number | undefined {
  return top % bottom === 0n ? Number(top / bottom) : undefined;
}

/** With at most so many decimals, and no zeros at their end. */
export function toPlain(number: Fraction, places: number): string {
  const { top } = rounded(number, places);
  const digits = String(size(top)).padStart(places + 1, "0");
  const point = digits.length - places;
  const decimals = digits.slice(point).replace(/0+$/, "");
  return `${top < 0n ? "-" : ""}${digits.slice(0, point)}${decimals && `.${decimals}`}`;
}
