import { type AST, RegExpParser, visitRegExpAST } from "@eslint-community/regexpp";
import { memoByText } from "../../model/memo.ts";
import { compiles } from "./patterns.ts";

/** In UTF-16 units, as `maxlength` counts. They are bounds: nothing outside them matches. */
export interface Lengths {
  min: number;
  max: number;
}

const NOTHING: Lengths = { min: Infinity, max: 0 };
const UNKNOWN: Lengths = { min: 0, max: Infinity };
const MAX_SOURCE = 10_000;

function parse(pattern: string, flags: { unicode?: boolean; unicodeSets?: boolean }): AST.Pattern | undefined {
  try {
    return pattern.length > MAX_SOURCE ? undefined : new RegExpParser().parsePattern(pattern, 0, pattern.length, flags);
  } catch {
    return undefined;
  }
}

function ofSequence({ elements }: AST.Alternative): Lengths {
  const total = { min: 0, max: 0 };
  let ended = false;
  for (const element of elements) {
    const { min, max } = ofElement(element);
    const anchor = element.type === "Assertion" ? element.kind : undefined;
    // This is what makes a pattern between slashes hopeless.
    if ((anchor === "start" && total.min > 0) || (ended && min > 0)) return NOTHING;
    ended ||= anchor === "end";
    total.min += min;
    total.max += max;
  }
  return total;
}

function ofChoice(alternatives: AST.Alternative[]): Lengths {
  const each = alternatives.map(ofSequence);
  return { min: Math.min(...each.map(({ min }) => min)), max: Math.max(...each.map(({ max }) => max)) };
}

function ofElement(element: AST.Element): Lengths {
  switch (element.type) {
    case "Assertion":
      return { min: 0, max: 0 };
    case "Backreference":
      return UNKNOWN;
    case "Group":
    case "CapturingGroup":
      return ofChoice(element.alternatives);
    case "Quantifier": {
      const { min, max } = ofElement(element.element);
      return { min: element.min && element.min * min, max: max && element.max && element.max * max };
    }
    case "Character":
      return element.value > 0xffff ? { min: 2, max: 2 } : { min: 1, max: 1 };
    default:
      if (/\\q|\\p\{(?:RGI|Basic_Emoji|Emoji_Keycap)/.test(element.raw)) return UNKNOWN;
      return { min: 1, max: /^\.$|\[\^|\\[DSWpPu]|[\u{10000}-\u{10ffff}]/u.test(element.raw) ? 2 : 1 };
  }
}

/** The lengths of each of the pattern's top-level alternatives. */
export const lengthsOf = memoByText((pattern): Lengths[] => {
  const tree = parse(pattern, { unicodeSets: true });
  return tree ? tree.alternatives.map(ofSequence) : [UNKNOWN];
});

function respelt({ raw, value, parent, start }: AST.Character, source: string): string {
  const plain = String.fromCodePoint(value);
  if (raw !== plain && raw !== `\\${plain}`) return raw;
  if (!parent.type.startsWith("CharacterClass")) return /[$()*+./?[\\\]^{|}]/.test(plain) ? `\\${plain}` : plain;
  const doubled = /[&!#$%*+,.:;<=>?@^`~]/.test(plain) && (raw !== plain || source[start + 1] === plain);
  return doubled || /[()[\]{}/\\|-]/.test(plain) ? `\\${plain}` : plain;
}

/** The same pattern with the escapes that the `v` flag asks for, if that is all it lacks. */
export const escapedForm = memoByText((pattern): string | undefined => {
  const tree = parse(pattern, { unicode: true }) ?? parse(pattern, {});
  if (!tree) return undefined;
  let escaped = "";
  let done = 0;
  visitRegExpAST(tree, {
    onCharacterEnter(character): void {
      escaped += pattern.slice(done, character.start) + respelt(character, pattern);
      done = character.end;
    },
  });
  escaped += pattern.slice(done);
  return compiles(escaped) ? escaped : undefined;
});
