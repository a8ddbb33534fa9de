import { type AST, visitRegExpAST } from "@eslint-community/regexpp";

function startsAnchored(alternatives: readonly AST.Alternative[]): boolean {
  return alternatives.every(({ elements: [first] }) => {
    if (first?.type === "Assertion") return first.kind === "start";
    const isPlainGroup = first?.type === "CapturingGroup" || (first?.type === "Group" && !first.modifiers);
    return isPlainGroup && startsAnchored(first.alternatives);
  });
}

/** Whether a match can begin only at the start of the text. */
export function isAnchored(pattern: AST.Pattern, flags: string): boolean {
  return flags.includes("y") || (!flags.includes("m") && startsAnchored(pattern.alternatives));
}

/** The groups inside a node that some backreference reads. */
export function referencedGroups(node: AST.Node): AST.CapturingGroup[] {
  const groups: AST.CapturingGroup[] = [];
  visitRegExpAST(node, {
    onCapturingGroupEnter(group): void {
      if (group.references.length > 0) groups.push(group);
    },
  });
  return groups;
}
