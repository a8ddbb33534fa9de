import type { DialectName, Lists } from "../model/profile.ts";
import type { Translate } from "../model/text.ts";
import type { Demand } from "./demands.ts";
import type { RuleError } from "./error.ts";
import type { WithParts } from "./parts.ts";
import type { Reading } from "./values/reading.ts";

/** A form's values, flat (`{"items[0].qty": "2"}`) or nested. A file is `{name, size, type}`. */
export type Data = Readonly<Record<string, unknown>>;

/** Fields that repeat: by a `*` in their keys, or with none as one name that holds a list. */
export interface Table {
  /** The first has the most stars, and its rows are the table's. */
  readonly keys: readonly string[];
  /** So many stars at the start stand for the row of the field being checked. */
  readonly sharedStars: number;
}

/** Up to this length, reading a text again costs less than keeping what came of it. */
export const SHORT_TEXT = 100;

/** What a check can see beside its own value. In a key, `*` stands for the row of the field being checked. */
export interface Scope {
  readonly data: Data;
  /** The field being checked, with its row filled in. */
  readonly name: string;
  /** Where rows repeat one name, which of them this is, from 0. */
  readonly place: number | undefined;
  get(key: string): unknown;
  has(key: string): boolean;
  /** Does `work` on a table's rows, once for all the rows that ask while the values stay the same. */
  acrossRows<Result>(table: Table, work: (rows: readonly Scope[]) => Result): Result;
  /** `work(value)`, done once for a list or a long text however many rows ask. `work` must be one lasting function. */
  once<Value, Result>(work: (value: Value, scope: Scope) => Result, value: Value): Result;
  /** In a batch, the number of an earlier record that gave the same `text` for this `purpose`. */
  earlierRecord(purpose: string, text: string): number | undefined;
  now(): Date;
  /** The clock's calendar day, counted from 1970-01-01. */
  today(): number;
  /** Whether a field (this one by default) is `type=number` or `type=date`, whose value has no local format. */
  isPlain(key?: string): boolean;
}

/** What a message is made from. It holds nothing of the value, so the engine keeps the result. */
export interface Words {
  /** The field's display name. */
  readonly field: string;
  /** What `Check.variant` chose. */
  readonly variant: string | undefined;
  /** A valid value from the profile's examples. */
  readonly example?: string | undefined;
  /** The display name of another field. */
  label(key: string): string;
  /** How the page words one of the values that the check `compares`, where that is a choice's id. */
  wording(value: string): string;
  /** The same where it compares several fields. */
  wordingIn(key: string, value: string): string;
  /** The user's message for a key that is no rule, set for this field or for all. */
  replacement(key: string): string | undefined;
  readonly translate: Translate;
}

/** True passes. False fails with the rule's message, and a string fails with that string as its message. */
export type Verdict = boolean | string;

/** One rule with its arguments, ready to run. */
export interface Check {
  /** The name in errors, and the key of its replacement message. */
  readonly rule: string;
  /** The rule as its dialect wrote it, for refusals. */
  readonly written?: string;
  /** Fill `{0}`, `{1}` in a replacement message; one that is among `reads` shows as that field's display name. */
  readonly args: readonly unknown[];
  test(value: unknown, scope: Scope): Verdict | PromiseLike<Verdict>;
  /** All that `test` asks of a text that is not blank. Only the catalog's rules have it. */
  readonly demand?: Demand;
  /** Runs even when `FieldPlan.isEmpty` holds. */
  readonly onEmpty?: boolean;
  /** Runs only in `validateAsync`, once the field's other checks pass. */
  readonly async?: boolean;
  /** Keys of the other fields that it reads. */
  readonly reads?: readonly string[];
  /** Set for a user's function, which may read any field. */
  readonly readsAny?: boolean;
  /** Keys of the fields that it reads in every row. */
  readonly scans?: readonly string[];
  /** The key of a field that it reads in place of those, if there is such a field. */
  readonly instead?: string;
  /** Values that it compares a field with: the field `key`, or without one its own. */
  readonly compares?: readonly { readonly key?: string | undefined; readonly values: readonly string[] }[] | undefined;
  message(words: Words): string;
  /** Chooses between wordings by the value; a replacement message may be an object with these keys. */
  variant?(value: unknown, scope: Scope): string | undefined;
  /** Fills the dialect's own placeholders (`:attribute`, `%s`) in a replacement message. */
  fill?(template: string, words: Words): string;
  /** A further sentence on what cannot be seen in the value, of which it may show a part only if `quote` is set. */
  explain?(value: unknown, scope: Scope, translate: Translate, quote: boolean): string | undefined;
  /** A further sentence that names fields. It may show a figure only if `mayQuote` is set. */
  readonly remark?: ((scope: Scope, words: Words, mayQuote: boolean) => string | undefined) | undefined;
  /** Set when no typed text can pass: the rule to use instead. A profile that holds this check is refused. */
  readonly untypable?: string;
  /** The custom rule that this check is a part of. */
  readonly partOf?: { readonly name: string; readonly message: string | undefined };
  /** The name of the profile's remote that decides. */
  readonly remote?: string;
}

export interface FieldPlan {
  readonly checks: readonly Check[];
  /** The display name that the rules themselves give. */
  readonly display?: string | undefined;
  /** Rules that the dialect passes over in silence. A profile that holds one is refused. */
  readonly ignored?: readonly RuleError[];
  /** Whether a profile's lone ticked box reaches the checks as a list, not as its own value. */
  readonly takesList?: boolean;
  /** While this holds, only the checks marked `onEmpty` run. */
  isEmpty(value: unknown, scope: Scope): boolean;
  /** While this holds, no check runs. */
  isIgnored?(value: unknown, scope: Scope): boolean;
}

export interface FieldContext extends WithParts {
  readonly key: string;
  /** The key of the field whose row `*` stands for: in a condition, the field that has it. Unset outside any field. */
  readonly rowKey?: string | undefined;
  /** The keys of all fields that have rules. */
  readonly keys: readonly string[];
  /** The form's date format, for dialects that have one. */
  readonly dateFormat: string | undefined;
  /** Whether the rules are a profile's, whose values come from a page. */
  readonly isProfile?: boolean | undefined;
  readonly lists?: Lists | undefined;
  /** Whether the user defined a rule of this name. */
  defines?(name: string): boolean;
  /**
   * The checks of a rule that the user defined: a function, a profile's custom rule, or `remote` with its name as the
   * argument. Ask before looking among the dialect's own rules.
   */
  custom(name: string, args: readonly unknown[]): Check[] | undefined;
  /** How a field's numbers and dates are written. It is complete once every field is compiled. */
  reading(key: string): Reading;
}

/** A rule language. `compileField` throws a `RuleError` for what it cannot honour; the engine adds the field. */
export interface Dialect {
  readonly name: DialectName;
  /** Which of a field's failures are reported, unless the caller chooses. */
  readonly errors: "first" | "all" | "last";
  /** Whether keys are also paths into nested data, with `*` for a row. In a profile they always are. */
  readonly paths?: boolean;
  /** Whether the errors of a combined field are also reported on its parts. */
  readonly errorsOnParts?: boolean;
  /** The name of its rule that takes a pattern, and so needs the part for those. */
  readonly patternRule?: string;
  compileField(rules: unknown, context: FieldContext): FieldPlan;
  /** Turns what `compile` was given into key and rules, where that is more than `Object.entries`. */
  fields?(rules: object): [key: string, rules: unknown][];
  /** Further keys of `options.messages` that replace this message, tried before `field.rule` and `rule`. */
  messageKeys?(field: string, check: Check): string[];
  /** The display name of a field that was given none. */
  displayName?(name: string): string;
}
