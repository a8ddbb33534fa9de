import { distance } from "fastest-levenshtein";
import { fill, shortened, type TextParams, type Translate } from "../model/text.ts";
import { ERROR_TEXTS } from "./error-texts.ts";
import type { Span } from "./formula/tokens.ts";

const LONGEST_QUOTE = 200;

interface Details {
  /** The rule as it was written, with its arguments. */
  rule?: string;
  suggestion?: string | undefined;
  params?: TextParams;
  span?: Span;
  /** The key of a text that fills `{cause}`. */
  detail?: string;
}

/** A rule that cannot be honoured. */
export class RuleError extends Error {
  override readonly name = "RuleError";
  /** The key of the text that gives the cause. */
  readonly code: string;
  /** The key of the field whose rules hold it. */
  field: string | undefined;
  /** The rule as it was written, with its arguments. */
  rule: string | undefined;
  /** The nearest known name, where an unknown one was used. */
  suggestion: string | undefined;
  /** Where it stands in a profile's form, such as `["fields", "vat", "when", "country"]`. */
  path: (string | number)[] = [];
  readonly params: TextParams | undefined;
  /** Where it stands in a formula or a template. */
  readonly span: Span | undefined;
  readonly #detail: string | undefined;

  constructor(code: string, { rule, suggestion, params, span, detail }: Details = {}) {
    super();
    this.code = code;
    this.rule = rule;
    this.suggestion = suggestion;
    this.params = params;
    this.span = span;
    this.#detail = detail;
    this.message = this.describe(english);
  }

  /** What is wrong, without the field and the rule. */
  reason(translate: Translate): string {
    const reason = translate(this.code, this.#detail ? { cause: translate(this.#detail) } : this.params);
    const cause = this.span ? translate("ruleError_at", { place: this.span.at + 1, reason }) : reason;
    if (this.suggestion === undefined) return cause;
    return `${cause} ${translate("ruleError_suggestion", { name: this.suggestion })}`;
  }

  /** What is wrong, in which field and rule. */
  describe(translate: Translate): string {
    const { field, rule } = this;
    const reason = this.reason(translate);
    if (rule === undefined) return field === undefined ? reason : translate("ruleError_inField", { field, reason });
    const quoted = shortened(rule, LONGEST_QUOTE);
    if (field === undefined) return translate("ruleError_inRule", { rule: quoted, reason });
    return translate("ruleError_inFieldRule", { field, rule: quoted, reason });
  }
}

function english(key: string, params?: TextParams): string {
  return fill((ERROR_TEXTS as Record<string, string>)[key] ?? key, params);
}

/** The known name that a mistyped one most likely stands for. */
export function nearestName(name: string, known: Iterable<string>): string | undefined {
  const plain = (text: string): string => text.toLowerCase().replace(/[\s_-]/g, "");
  const typed = plain(name.slice(0, LONGEST_QUOTE));
  let nearest: string | undefined;
  let least = Math.max(2, Math.floor(typed.length / 2)) + 1;
  for (const candidate of known) {
    const edits = distance(typed, plain(candidate));
    if (edits < least && edits < typed.length) [nearest, least] = [candidate, edits];
  }
  return nearest;
}

export function unknownRule(name: string, written: string, known: Iterable<string>): RuleError {
  return new RuleError("ruleError_unknown", { rule: written, params: { name }, suggestion: nearestName(name, known) });
}

/** Runs `build`, and names the rule in a `RuleError` that does not name one yet. */
export function inRule<T>(written: string, build: () => T): T {
  try {
    return build();
  } catch (error) {
    if (error instanceof RuleError) error.rule ??= written;
    throw error;
  }
}
