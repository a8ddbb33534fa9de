import { Demands } from "../rules/demands.ts";
import type { Check } from "../rules/dialect.ts";
import { isBlank, isEmpty } from "../rules/values/text.ts";
import type { Field } from "./field.ts";
import type { Run } from "./scope.ts";
import type { Setup } from "./setup.ts";

/**
 * A field whose value is simply `data[key]`, and whose rules are all from the catalog. Most values pass, and `judge`
 * takes longer to find that out than the rules do, so this tests their demands in one go.
 */
export class PlainField {
  readonly #key: string;
  readonly #demands: Demands;
  readonly #allowsBlank: boolean;

  static of(setup: Setup, { lookup, plan, isConditional, mild }: Field): PlainField | undefined {
    // `unique` remembers each value that it is asked about, so a rule that may not apply must not be tried.
    if (isConditional || mild) return undefined;
    const isPlain = plan.isEmpty === isEmpty && lookup.isDirect && !setup.isDerived(lookup);
    return isPlain && plan.checks.every(({ demand }) => demand) ? new PlainField(lookup.key, plan.checks) : undefined;
  }

  constructor(key: string, checks: readonly Check[]) {
    this.#key = key;
    this.#demands = new Demands(checks.flatMap(({ demand }) => demand ?? []));
    this.#allowsBlank = !checks.some(({ onEmpty }) => onEmpty);
  }

  /** True only if the field passes. False leaves the verdict, and the messages, to `judge`. */
  passes(run: Run): boolean {
    const text = run.data[this.#key];
    if (typeof text !== "string") return false;
    if (isBlank(text)) return this.#allowsBlank;
    run.name = this.#key;
    return this.#demands.areMetBy(text, run);
  }
}
