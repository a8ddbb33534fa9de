export interface NumberFormat {
  /** Rewrites a number with a point and no group marks; undefined if the text is no number in this format. */
  read(text: string): string | undefined;
  /** Writes a plain number with this format's decimal mark and no group marks. */
  write(plain: string): string;
  readonly example: string;
  readonly group?: string;
  /** Set for a `duration`: the whole minutes of a text such as `1:20`, which no decimal number of hours equals. */
  minutes?(text: string): number | undefined;
}

const MINUS = 45;
const POINT = 46;
const ZERO = 48;

/** Up to this many digits, a floating-point number holds them all. */
const EXACT_DIGITS = 15;

/**
 * The nearest floating-point number to a text such as `-12.5` or `.5`; NaN for any other, such as `5.` or `1e3`.
 * One pass over a short text is several times quicker than a pattern and `Number`.
 */
export function roughValue(text: string, mustBeWhole = false): number {
  const isNegative = text.length > 0 && text.charCodeAt(0) === MINUS;
  let digits = 0;
  let scale = 0;
  let endsInDigit = false;
  for (let index = isNegative ? 1 : 0; index < text.length; index++) {
    const code = text.charCodeAt(index);
    endsInDigit = code >= ZERO && code <= ZERO + 9;
    if (endsInDigit) {
      digits = digits * 10 + (code - ZERO);
      scale *= 10;
    } else if (code === POINT && scale === 0 && !mustBeWhole) scale = 1;
    else return Number.NaN;
  }
  if (!endsInDigit) return Number.NaN;
  return text.length > EXACT_DIGITS ? Number(text) : (isNegative ? -digits : digits) / (scale || 1);
}

export const PLAIN_NUMBERS: NumberFormat = {
  read: (text) => (Number.isNaN(roughValue(text)) ? undefined : text),
  write: (plain) => plain,
  example: "1234.5",
};
