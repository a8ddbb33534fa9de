import { PasteError } from "./problem.ts";

export interface Token {
  kind: "literal" | "word" | "mark" | "end";
  text: string;
  offset: number;
  /** What a literal stands for. */
  value?: unknown;
}

const GAP = /\s+|\/\/.*|\/\*[\s\S]*?(?:\*\/|$)/y;
const STRING = /"(?:[^"\\\n]|\\\r?[\s\S])*"|'(?:[^'\\\n]|\\\r?[\s\S])*'|`(?:[^`\\]|\\[\s\S])*`/y;
const PATTERN = /\/((?:[^/\\[\n]|\\.|\[(?:[^\]\\\n]|\\.)*\])+)\/([a-z]*)/y;
const NUMBER = /-?(?:\d[\d_]*\.?\d*|\.\d+)(?:e[+-]?\d+)?/iy;
const WORD = /[\p{ID_Start}_$][\p{ID_Continue}$]*/uy;
const ESCAPE = /\\(?:u\{(10[\da-f]{4}|[\da-f]{1,5})\}|u([\da-f]{4})|x([\da-f]{2})|(\r\n|[\s\S]))/gi;
const ESCAPED = new Map(
  Object.entries({ n: "\n", r: "\r", t: "\t", b: "\b", f: "\f", v: "\v", 0: "\0", "\n": "", "\r\n": "" }),
);
const CONSTANTS = new Map(Object.entries({ true: true, false: false, null: null }));

function unquote(literal: string): string {
  return literal
    .slice(1, -1)
    .replace(ESCAPE, (_, point, unit, byte, character) =>
      character === undefined
        ? String.fromCodePoint(Number.parseInt(point ?? unit ?? byte, 16))
        : (ESCAPED.get(character) ?? character),
    );
}

/** After one of these, `/` divides and `[` indexes. */
export function endsValue(token: Token | undefined): boolean {
  if (!token) return false;
  return token.kind === "mark" ? ")]".includes(token.text) : !["return", "default"].includes(token.text);
}

function matchAt(pattern: RegExp, text: string, offset: number): RegExpExecArray | null {
  pattern.lastIndex = offset;
  return pattern.exec(text);
}

function patternAt(text: string, offset: number): Token {
  const [literal, source = "", flags] = matchAt(PATTERN, text, offset) ?? [];
  try {
    if (literal) return { kind: "literal", text: literal, offset, value: new RegExp(source, flags) };
  } catch {
    // Reported below, like one that is not closed.
  }
  throw new PasteError("paste_pattern", offset);
}

function tokenAt(text: string, offset: number, previous: Token | undefined): Token {
  const first = text.charAt(offset);
  if ("\"'`".includes(first)) {
    const literal = matchAt(STRING, text, offset)?.[0];
    if (!literal) throw new PasteError("paste_unclosed", offset, { mark: first });
    const isComputed = first === "`" && literal.includes("${");
    return { kind: isComputed ? "word" : "literal", text: literal, offset, value: unquote(literal) };
  }
  if (first === "/" && !endsValue(previous) && previous?.text !== "<") return patternAt(text, offset);
  const number = matchAt(NUMBER, text, offset)?.[0];
  if (number) return { kind: "literal", text: number, offset, value: Number(number.replaceAll("_", "")) };
  const word = matchAt(WORD, text, offset)?.[0];
  if (word) return { kind: CONSTANTS.has(word) ? "literal" : "word", text: word, offset, value: CONSTANTS.get(word) };
  return { kind: "mark", text: text.startsWith("=>", offset) ? "=>" : first, offset };
}

/** Cuts JavaScript into tokens, leaving out comments. */
export function tokenise(text: string): Token[] {
  const tokens: Token[] = [];
  for (let offset = 0; offset < text.length; ) {
    const gap = matchAt(GAP, text, offset)?.[0];
    const token = gap ? undefined : tokenAt(text, offset, tokens.at(-1));
    if (token) tokens.push(token);
    offset += (gap ?? token?.text ?? "").length;
  }
  return tokens;
}
