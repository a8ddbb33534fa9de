import type { AST } from "@eslint-community/regexpp";
import { isAnchored, referencedGroups } from "./shape.ts";

/** A pattern as a graph. Characters and anchors are judged by native expressions, so they mean what they always do. */
export type Step =
  | { kind: "match" }
  | { kind: "character"; accepts(code: number): boolean; isBackward: boolean; next: Step }
  | { kind: "anchor"; regex: RegExp; next: Step }
  | { kind: "fork"; id: number; next: Step; otherwise: Step }
  | { kind: "look"; body: Step; negate: boolean; next: Step }
  | { kind: "mark" | "clear" | "progress"; slot: number; next: Step }
  | { kind: "capture"; slot: number; from: number; next: Step }
  | { kind: "backreference"; slots: number[]; flags: string; isBackward: boolean; next: Step };

export interface Program {
  start: Step;
  forks: number;
  /** Places in the text that are remembered. Only a pattern with backreferences has any. */
  slots: number;
  isUnicode: boolean;
  isAnchored: boolean;
}

interface Setting {
  flags: string;
  isBackward: boolean;
}

const MOST_STEPS = 50_000;
const MATCH: Step = { kind: "match" };

class TooLarge extends Error {}

function characterTest(node: AST.Node, flags: string): (code: number) => boolean {
  // Out of its place, an escape such as \1 or \c could mean something else.
  const hex = node.type === "Character" ? node.value.toString(16).padStart(4, "0") : undefined;
  const escaped = /[uv]/.test(flags) ? `\\u{${hex}}` : `\\u${hex}`;
  const regex = new RegExp(`^${hex ? escaped : node.raw}$`, flags.replace("m", ""));
  const ascii: (boolean | undefined)[] = new Array(128);
  return (code) => {
    if (code >= ascii.length) return regex.test(String.fromCodePoint(code));
    ascii[code] ??= regex.test(String.fromCharCode(code));
    return ascii[code];
  };
}

function withModifiers(flags: string, modifiers: AST.Modifiers | null): string {
  const kept = [...flags].filter((flag) => !modifiers?.remove?.raw.includes(flag));
  return [...new Set([...kept, ...(modifiers?.add.raw ?? "")])].join("");
}

/** Builds from the end: each part is given the step that follows it. */
class Builder {
  forks = 0;
  slots: number;
  #size = 0;
  readonly #groups: AST.CapturingGroup[];
  readonly #tests = new Map<AST.Node, (code: number) => boolean>();

  constructor(pattern: AST.Pattern) {
    this.#groups = referencedGroups(pattern);
    this.slots = this.#groups.length * 2;
  }

  alternatives(alternatives: readonly AST.Alternative[], setting: Setting, next: Step): Step {
    return alternatives
      .map(({ elements }) =>
        (setting.isBackward ? elements : elements.toReversed()).reduce(
          (after, element) => this.#element(element, setting, after),
          next,
        ),
      )
      .reduceRight((otherwise, first) => ({ kind: "fork", id: this.#newFork(), next: first, otherwise }));
  }

  #newFork(): number {
    if (this.forks >= MOST_STEPS) throw new TooLarge();
    return this.forks++;
  }

  #slotOf(group: AST.CapturingGroup): number {
    return this.#groups.indexOf(group) * 2;
  }

  #element(node: AST.Element, setting: Setting, next: Step): Step {
    if (++this.#size > MOST_STEPS) throw new TooLarge();
    const { flags, isBackward } = setting;
    switch (node.type) {
      case "Quantifier":
        return this.#repeat(node, setting, next);
      case "Group":
        return this.alternatives(node.alternatives, { isBackward, flags: withModifiers(flags, node.modifiers) }, next);
      case "CapturingGroup": {
        if (node.references.length === 0) return this.alternatives(node.alternatives, setting, next);
        const from = this.slots++;
        const close: Step = { kind: "capture", slot: this.#slotOf(node), from, next };
        return { kind: "mark", slot: from, next: this.alternatives(node.alternatives, setting, close) };
      }
      case "Backreference": {
        const slots = [node.resolved].flat().map((group) => this.#slotOf(group));
        return { kind: "backreference", slots, flags, isBackward, next };
      }
      case "Assertion": {
        if (!("alternatives" in node)) return { kind: "anchor", regex: new RegExp(node.raw, `${flags}y`), next };
        const body = this.alternatives(node.alternatives, { flags, isBackward: node.kind === "lookbehind" }, MATCH);
        return { kind: "look", body, negate: node.negate, next };
      }
      default: {
        const accepts = this.#tests.get(node) ?? characterTest(node, flags);
        this.#tests.set(node, accepts);
        return { kind: "character", accepts, isBackward, next };
      }
    }
  }

  /** With backreferences, a round forgets the captures of the last one, and an optional round must take something. */
  #round(element: AST.Element, setting: Setting, next: Step, isOptional: boolean): Step {
    if (this.#groups.length === 0) return this.#element(element, setting, next);
    const slot = this.slots++;
    let step = this.#element(element, setting, isOptional ? { kind: "progress", slot, next } : next);
    for (const group of referencedGroups(element)) step = { kind: "clear", slot: this.#slotOf(group), next: step };
    return { kind: "mark", slot, next: step };
  }

  #repeat({ element, min, max, greedy }: AST.Quantifier, setting: Setting, exit: Step): Step {
    const isEndless = max === Number.POSITIVE_INFINITY;
    let start = exit;
    for (let optional = isEndless ? 1 : max - min; optional > 0; optional--) {
      const fork: Step = { kind: "fork", id: this.#newFork(), next: exit, otherwise: exit };
      fork[greedy ? "next" : "otherwise"] = this.#round(element, setting, isEndless ? fork : start, true);
      start = fork;
    }
    for (let round = 0; round < min; round++) start = this.#round(element, setting, start, false);
    return start;
  }
}

/** Undefined if the pattern is too large. */
export function compileProgram(pattern: AST.Pattern, flags: string): Program | undefined {
  const builder = new Builder(pattern);
  try {
    const start = builder.alternatives(
      pattern.alternatives,
      { flags: flags.replace("y", ""), isBackward: false },
      MATCH,
    );
    const { forks, slots } = builder;
    return { start, forks, slots, isUnicode: /[uv]/.test(flags), isAnchored: isAnchored(pattern, flags) };
  } catch (error) {
    if (error instanceof TooLarge) return undefined;
    throw error;
  }
}
