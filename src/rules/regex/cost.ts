import type { AST } from "@eslint-community/regexpp";
import { RuleError } from "../error.ts";
import { isAnchored } from "./shape.ts";

/** What a backtracking engine may spend on one text: a few milliseconds. */
const STEP_BUDGET = 2_000_000;

const DEEPEST_NESTING = 100;

/** Upper bounds for one starting place: in how many ways a part can match, and the steps to try them all. */
interface Cost {
  ways: number;
  steps: number;
}

interface Setting {
  length: number;
  depth: number;
  isBackward: boolean;
}

function ofAlternatives(alternatives: readonly AST.Alternative[], outer: Setting): Cost {
  if (outer.depth > DEEPEST_NESTING) throw new RuleError("ruleError_patternSize");
  const setting = { ...outer, depth: outer.depth + 1 };
  const total = { ways: 0, steps: 0 };
  for (const { elements } of alternatives) {
    let ways = 1;
    for (const element of setting.isBackward ? elements.toReversed() : elements) {
      const cost = ofElement(element, setting);
      total.steps += ways * cost.steps;
      ways *= cost.ways;
    }
    total.ways += ways;
    total.steps += ways;
  }
  return total;
}

/** 1 + ratio + … + ratio^last */
function series(ratio: number, last: number): number {
  return ratio === 1 ? last + 1 : (last + 1) * ratio ** last;
}

function ofRepeat({ element, min, max }: AST.Quantifier, setting: Setting): Cost {
  const body = ofElement(element, setting);
  // Beyond the minimum, each round must take a character.
  const rounds = Math.min(max, min + setting.length);
  return {
    ways: body.ways ** min * series(body.ways, rounds - min),
    steps: (body.steps + 1) * series(body.ways, Math.max(0, Math.min(rounds, max - 1))),
  };
}

function ofElement(element: AST.Element, setting: Setting): Cost {
  switch (element.type) {
    case "Quantifier":
      return ofRepeat(element, setting);
    case "Group":
    case "CapturingGroup":
      return ofAlternatives(element.alternatives, setting);
    case "Backreference":
      return { ways: 1, steps: setting.length + 1 };
    case "Assertion": {
      if (!("alternatives" in element)) return { ways: 1, steps: 1 };
      const isBackward = element.kind === "lookbehind";
      return { ways: 1, steps: ofAlternatives(element.alternatives, { ...setting, isBackward }).steps };
    }
    default:
      return { ways: 1, steps: 1 };
  }
}

/** The longest text on which a backtracking engine provably stays within the budget; -1 if there is none. */
export function longestSafeInput(pattern: AST.Pattern, flags: string): number {
  const hasOneStart = isAnchored(pattern, flags);
  let longest = -1;
  for (let length = 0; length < STEP_BUDGET; length = Math.ceil(length * 1.5) + 1) {
    const { steps } = ofAlternatives(pattern.alternatives, { length, depth: 0, isBackward: false });
    if (!(steps * (hasOneStart ? 1 : length + 1) <= STEP_BUDGET)) break;
    longest = length;
  }
  return longest;
}
