import type { Scope } from "./dialect.ts";
import type { NumberDemand } from "./number-demand.ts";
import type { SafeRegex } from "./regex/index.ts";
import { countGraphemes } from "./values/graphemes.ts";

type TextTest = (text: string, scope: Scope) => boolean;

/**
 * What a rule asks of a text that is not blank. The commonest demands are data, so that those of a whole field can be
 * merged and tested without a call for each. That is what other validators generate code for.
 */
export interface Demand {
  /** In characters as a person counts them. */
  length?: { least: number; most: number };
  oneOf?: ReadonlySet<string>;
  regex?: SafeRegex;
  number?: NumberDemand;
  /** Any other demand. */
  text?: TextTest;
}

/** More than any text has, and small enough for the engine to keep it as an integer. */
const ANY_LENGTH = 2 ** 29;

/** The demands of one rule, or of all the rules of a field. */
export class Demands {
  #least = 0;
  #most = ANY_LENGTH;
  #oneOf: ReadonlySet<string> | undefined;
  #number: NumberDemand | undefined;
  #regex: SafeRegex | undefined;
  #test: TextTest | undefined;

  constructor(all: readonly Demand[]) {
    for (const { length, oneOf, regex, number, text } of all) {
      if (length) [this.#least, this.#most] = [Math.max(this.#least, length.least), Math.min(this.#most, length.most)];
      if (oneOf) this.#oneOf = this.#oneOf ? new Set([...this.#oneOf].filter((each) => oneOf.has(each))) : oneOf;
      if (number) this.#number = this.#number?.and(number) ?? number;
      if (regex && this.#regex) this.#addTest(regex.test);
      this.#regex ??= regex;
      if (text) this.#addTest(text);
    }
  }

  #addTest(test: TextTest): void {
    const earlier = this.#test;
    this.#test = earlier ? (text, scope): boolean => earlier(text, scope) && test(text, scope) : test;
  }

  /** `isNumber` says that the text stands for a JavaScript number, which has no local format. */
  areMetBy(text: string, scope: Scope, isNumber?: boolean): boolean {
    const { length } = text;
    const least = this.#least;
    const most = this.#most;
    // A text has no more characters than code units, which settles most cases without counting.
    if (length < least || (least > 1 && countGraphemes(text, least) < least)) return false;
    if (length > most && countGraphemes(text, most + 1) > most) return false;
    if (this.#oneOf !== undefined && !this.#oneOf.has(text)) return false;
    if (this.#number !== undefined && !this.#number.isMetBy(text, scope, isNumber)) return false;
    if (this.#regex !== undefined && this.#regex.run(text) !== true) return false;
    return this.#test === undefined || this.#test(text, scope);
  }
}
