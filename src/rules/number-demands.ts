import type { Scope } from "./dialect.ts";
import { compareDecimals } from "./values/decimal.ts";
import { numberFormatOf, type Reading } from "./values/reading.ts";

/** `plain` is a number with a point and no group marks. */
export type NumberTest = (plain: string, scope: Scope) => boolean;

/** To be a number as its field writes them, and more. */
export interface NumberDemand {
  reading: Reading;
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

function compare(plain: string, limit: Limit): number {
  return compareDecimals(plain, limit.plain, limit.rough);
}

/** What the rules of one field ask of its number, which is read once for them all. */
export class NumberDemands {
  readonly #reading: Reading;
  #whole = false;
  #least: Limit | undefined;
  #most: Limit | undefined;
  readonly #tests: NumberTest[] = [];

  constructor(reading: Reading) {
    this.#reading = reading;
  }

  add({ whole = false, least, most, test }: NumberDemand): this {
    this.#whole ||= whole;
    if (least && !(this.#least && compare(least, this.#least) < 0))
      this.#least = { plain: least, rough: Number(least) };
    if (most && !(this.#most && compare(most, this.#most) > 0)) this.#most = { plain: most, rough: Number(most) };
    if (test) this.#tests.push(test);
    return this;
  }

  areMetBy(text: string, scope: Scope, isNumber?: boolean): boolean {
    const plain = numberFormatOf(this.#reading, scope, isNumber).read(text);
    if (plain === undefined || (this.#whole && plain.includes("."))) return false;
    if (this.#least !== undefined && compare(plain, this.#least) < 0) return false;
    if (this.#most !== undefined && compare(plain, this.#most) > 0) return false;
    for (const test of this.#tests) if (!test(plain, scope)) return false;
    return true;
  }
}
