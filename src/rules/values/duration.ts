import type { NumberFormat } from "./number-format.ts";

const CLOCK = /^(\d{1,9}):([0-5]\d)$/;
const UNITS = /^(\d{1,9}) ?h(?: ?([0-5]?\d) ?(?:m|min)?)?$|^(\d{1,9}) ?(?:m|min)$/i;
const DECIMALS = 20;

function minutes(text: string): number | undefined {
  const [match, hours = 0, past = 0, alone = 0] = CLOCK.exec(text) ?? UNITS.exec(text) ?? [];
  return match === undefined ? undefined : Number(hours) * 60 + Number(past) + Number(alone);
}

function asHours(count: number): string {
  const decimals = String((BigInt(count % 60) * 10n ** BigInt(DECIMALS)) / 60n).padStart(DECIMALS, "0");
  return `${Math.floor(count / 60)}.${decimals}`.replace(/\.?0+$/, "");
}

/** Reads a length of time as hours. `numbers` is the format of those that are written with decimals. */
export function durations(numbers: NumberFormat): NumberFormat {
  function read(text: string): string | undefined {
    const count = minutes(text);
    if (count !== undefined) return asHours(count);
    const plain = numbers.read(text.replace(/ ?h$/i, ""));
    return plain?.startsWith("-") ? undefined : plain;
  }
  return { ...numbers, read, minutes };
}
