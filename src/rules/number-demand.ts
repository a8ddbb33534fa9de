import type { Scope } from "./dialect.ts";
import { compareDecimals } from "./values/decimal.ts";
import { PLAIN_NUMBERS, roughValue } from "./values/number-format.ts";
import { numberFormatOf, type Reading } from "./values/reading.ts";

/** `plain` is a number with a point and no group marks. */
export type NumberTest = (plain: string, scope: Scope) => boolean;

/** What a rule asks of a number. */
export interface Asked {
  whole?: boolean;
  /** Plain numbers. */
  least?: string;
  most?: string;
  test?: NumberTest;
}

interface Limit {
  plain: string;
  rough: number;
}

function limitOf(plain: string): Limit {
  return { plain, rough: Number(plain) };
}

/** To be a number as its field writes them, and all that is asked. It is read once, however many rules ask. */
export class NumberDemand {
  readonly #reading: Reading;
  readonly #asked: Asked[];
  readonly #whole: boolean;
  readonly #least: Limit | undefined;
  readonly #most: Limit | undefined;
  readonly #tests: NumberTest[];

  constructor(reading: Reading, asked: Asked[]) {
    const sorted = (side: "least" | "most"): Limit[] =>
      asked
        .flatMap((each) => each[side] ?? [])
        .sort(compareDecimals)
        .map(limitOf);
    this.#reading = reading;
    this.#asked = asked;
    this.#whole = asked.some(({ whole }) => whole);
    this.#least = sorted("least").at(-1);
    this.#most = sorted("most")[0];
    this.#tests = asked.flatMap(({ test }) => test ?? []);
  }

  /** Joins it to another rule's demand on the same field. */
  and(other: NumberDemand): NumberDemand {
    return new NumberDemand(this.#reading, [...this.#asked, ...other.#asked]);
  }

  isMetBy(text: string, scope: Scope, isNumber?: boolean): boolean {
    const format = numberFormatOf(this.#reading, scope, isNumber);
    const plain = format === PLAIN_NUMBERS ? text : (format.read(text) ?? "");
    const rough = roughValue(plain, this.#whole);
    if (Number.isNaN(rough)) return false;
    // Only at a limit, or beyond it, do the digits have to decide.
    const least = this.#least;
    const most = this.#most;
    if (least !== undefined && rough <= least.rough && compareDecimals(plain, least.plain, least.rough) < 0)
      return false;
    if (most !== undefined && rough >= most.rough && compareDecimals(plain, most.plain, most.rough) > 0) return false;
    for (const test of this.#tests) if (!test(plain, scope)) return false;
    return true;
  }
}
