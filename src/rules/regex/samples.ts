import { type AST, RegExpParser } from "@eslint-community/regexpp";
import { MAX_TEXT_LENGTH, type Random, seeded } from "../../model/random.ts";
import type { SafeRegex } from "./index.ts";

const range = (from: number, to: number): string[] =>
  Array.from({ length: to - from + 1 }, (_, offset) => String.fromCodePoint(from + offset));

/** Tried in turn, so that a value is as plain as its pattern allows. */
const ALPHABETS = [
  [...range(48, 57), ...range(65, 90), ...range(97, 122)],
  range(32, 126),
  [..."éñüЖжΩאبあアｱ山한０Ａ\t"],
];
/** Password patterns look ahead for one of these. */
const WITH_SYMBOLS = [[...(ALPHABETS[0] ?? []), ..."!@#$%&*".repeat(2), ...range(48, 57)], ...ALPHABETS];
const ATTEMPTS = 60;
const MAX_STEPS = 20_000;

class Writer {
  readonly #groups = new Map<AST.Node, string>();
  readonly #members = new Map<AST.Node, string[]>();
  readonly #flags: string;
  readonly #random: Random;
  readonly #alphabets: string[][];
  #stretch = 0;
  #steps = 0;

  constructor(pattern: AST.Pattern, flags: string, random: Random) {
    this.#flags = flags;
    this.#random = random;
    this.#alphabets = pattern.raw.includes("(?=") ? WITH_SYMBOLS : ALPHABETS;
  }

  /** `stretch` is how far an open-ended repeat may go past its minimum. */
  write(pattern: AST.Pattern, stretch: number): string {
    this.#stretch = stretch;
    this.#steps = 0;
    this.#groups.clear();
    return this.#text(pattern);
  }

  #text(node: AST.Pattern | AST.Element): string {
    if (++this.#steps > MAX_STEPS) return "";
    switch (node.type) {
      case "Pattern":
      case "Group":
      case "CapturingGroup": {
        const { elements } = this.#random.pick<AST.Alternative>(node.alternatives);
        const text = elements.map((element) => this.#text(element)).join("");
        this.#groups.set(node, text.slice(0, MAX_TEXT_LENGTH));
        return text;
      }
      case "Quantifier": {
        const most = Math.min(node.max, node.min + this.#stretch);
        const count = Math.min(this.#random.between(Math.ceil((node.min + most) / 2), most), MAX_TEXT_LENGTH);
        let text = "";
        for (let done = 0; done < count && this.#steps <= MAX_STEPS && text.length <= MAX_TEXT_LENGTH; done++)
          text += this.#text(node.element);
        return text;
      }
      case "Character":
        return String.fromCodePoint(node.value);
      case "Backreference":
        return [node.resolved]
          .flat()
          .map((group) => this.#groups.get(group) ?? "")
          .join("");
      case "Assertion":
        return "";
      default:
        return this.#random.pick(this.#membersOf(node));
    }
  }

  #membersOf(set: AST.Node): string[] {
    let members = this.#members.get(set);
    if (!members) {
      // One character against one class cannot backtrack.
      const regex = new RegExp(`^${set.raw}$`, this.#flags);
      const matching = this.#alphabets.map((alphabet) => alphabet.filter((character) => regex.test(character)));
      members = matching.find((found) => found.length > 0) ?? [""];
      this.#members.set(set, members);
    }
    return members;
  }
}

/** Texts that probably match. Lookarounds are left to chance, so the caller must test each. */
export function* textsForPattern(source: string, random: Random): Generator<string> {
  for (const flags of ["v", "u", ""]) {
    try {
      const mode = { unicodeSets: flags === "v", unicode: flags === "u" };
      const pattern = new RegExpParser().parsePattern(source, 0, source.length, mode);
      const writer = new Writer(pattern, flags, random);
      for (let attempt = 0; attempt < ATTEMPTS; attempt++) {
        const text = writer.write(pattern, [4, 8, 1, 14, 0, 30][attempt % 6] ?? 0);
        if (text.length <= MAX_TEXT_LENGTH) yield text;
      }
      return;
    } catch {
      // It is not a pattern in this syntax; an older one may take it.
    }
  }
}

const LONGEST_EXAMPLE = 40;

/** A short text that matches, to show in a message. It is the same each time. */
export function exampleFor({ native, test }: SafeRegex): string | undefined {
  for (const text of textsForPattern(native.source, seeded(native.source))) {
    if (text !== "" && text === text.trim() && text.length <= LONGEST_EXAMPLE && test(text)) return text;
  }
  return undefined;
}
