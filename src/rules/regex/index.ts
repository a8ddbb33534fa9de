import { type AST, RegExpParser } from "@eslint-community/regexpp";
import { RuleError } from "../error.ts";
import { longestSafeInput } from "./cost.ts";
import { runProgram } from "./machine.ts";
import { compileProgram, type Program } from "./program.ts";

const LONGEST_SOURCE = 10_000;

/** The native engine takes about a millisecond to compile each `\p{…}`. */
const MOST_PROPERTIES = 100;

/** A class of strings matches in several lengths, and `\p{RGI_Emoji}` alone takes a tenth of a second to compile. */
const STRING_CLASS = /\\q\{|\\p\{(?:RGI_|Basic_Emoji|Emoji_Keycap_Sequence)/;

/** A pattern that our own matcher cannot take must be safe in the native one up to this length. */
const LEAST_USEFUL_INPUT = 1000;

/** Browsers say what is wrong in English alone, and each in its own words. */
const CAUSES: [words: RegExp, key: string][] = [
  [/unterminated (?:group|paren)/i, "patternError_open"],
  [/unmatched/i, "patternError_close"],
  [/unterminated character class/i, "patternError_class"],
  [/nothing to repeat/i, "patternError_repeat"],
  [/out of order|invalid range/i, "patternError_order"],
  [/escape|at end of pattern/i, "patternError_escape"],
  [/flag|^Invalid regular expression$/i, "patternError_flags"],
];

const CACHE_SIZE = 500;
const cache = new Map<string, SafeRegex>();

/**
 * A JavaScript regular expression that cannot hang. The native engine runs it on texts so short that its worst case
 * is provably small; longer ones go to a matcher that never tries the same thing twice and counts its steps.
 */
export function safeRegex(source: string, flags = ""): SafeRegex {
  const key = `${flags}/${source}`;
  let regex = cache.get(key);
  if (!regex) {
    regex = new SafeRegex(source, flags.replace(/[dg]/g, ""));
    if (cache.size >= CACHE_SIZE) cache.clear();
    cache.set(key, regex);
  }
  return regex;
}

/** Reads `/pattern/flags`, or a bare pattern, which is in Unicode mode if it uses `\p{…}` or `\u{…}`. */
export function regexFromText(text: string): SafeRegex {
  const [, source, flags] = /^\/(.+)\/([dgimsuvy]*)$/s.exec(text) ?? [];
  if (source !== undefined) return safeRegex(source, flags);
  return safeRegex(text, /\\[pPu]\{/.test(text) ? "u" : "");
}

function parse(source: string, flags: string): { native: RegExp; pattern: AST.Pattern } {
  try {
    const native = new RegExp(source, flags);
    const mode = { unicode: flags.includes("u"), unicodeSets: flags.includes("v") };
    return { native, pattern: new RegExpParser().parsePattern(source, 0, source.length, mode) };
  } catch (error) {
    if (!(error instanceof SyntaxError)) throw new RuleError("ruleError_patternSize");
    const cause = error.message.slice(error.message.lastIndexOf(": ") + 1).trim();
    const detail = CAUSES.find(([words]) => words.test(cause))?.[1] ?? "patternError_other";
    throw new RuleError("ruleError_pattern", { params: { cause }, detail });
  }
}

export class SafeRegex {
  /** Safe only on texts no longer than `nativeLimit`. */
  readonly native: RegExp;
  readonly nativeLimit: number;
  readonly #pattern: AST.Pattern;
  readonly #isSticky: boolean;
  #program: Program | undefined;

  constructor(source: string, flags: string) {
    if (source.length > LONGEST_SOURCE || source.split(/\\p\{/i).length - 1 > MOST_PROPERTIES) {
      throw new RuleError("ruleError_patternSize");
    }
    if (flags.includes("v") && STRING_CLASS.test(source)) throw new RuleError("ruleError_patternStrings");
    const { native, pattern } = parse(source, flags);
    this.native = native;
    this.nativeLimit = longestSafeInput(pattern, flags);
    this.#pattern = pattern;
    this.#isSticky = native.sticky;
    if (this.nativeLimit < LEAST_USEFUL_INPUT && !this.#compiled()) throw new RuleError("ruleError_patternSize");
  }

  #compiled(): Program | undefined {
    this.#program ??= compileProgram(this.#pattern, this.native.flags);
    return this.#program;
  }

  /** Whether the text matches, or undefined if that could not be told within the work allowed. */
  run(text: string): boolean | undefined {
    if (text.length <= this.nativeLimit) {
      if (this.#isSticky) this.native.lastIndex = 0;
      return this.native.test(text);
    }
    const program = this.#compiled();
    return program && runProgram(program, text);
  }

  /** Whether the text is known to match. */
  readonly test = (text: string): boolean => this.run(text) === true;
}
