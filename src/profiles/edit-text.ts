import { applyEdits, type Edit, findNodeAtLocation, type Node, parseTree } from "jsonc-parser";
import type { Profile } from "../model/profile.ts";

function replacing(text: string, { offset, length }: Node, value: unknown): Edit[] {
  const isOneLine = !text.slice(offset, offset + length).includes("\n");
  const indent = /^[ \t]*/.exec(text.slice(text.lastIndexOf("\n", offset) + 1, offset))?.[0];
  const newLine = `${text.includes("\r\n") ? "\r" : ""}\n${indent}`;
  const content = isOneLine ? JSON.stringify(value) : JSON.stringify(value, null, 2).replaceAll("\n", newLine);
  return [{ offset, length, content }];
}

/** Goes as deep as the shapes agree, so that as little as possible is written anew. */
function editsFor(text: string, node: Node, value: unknown): Edit[] {
  const { type, children = [] } = node;
  if (type !== "object" && type !== "array") return node.value === value ? [] : replacing(text, node, value);
  const entries = Object.entries(Object(value)).filter(([, inner]) => inner !== undefined);
  const isSameShape =
    typeof value === "object" && Array.isArray(value) === (type === "array") && entries.length === children.length;
  if (!isSameShape) return replacing(text, node, value);
  if (type === "array") return children.flatMap((child, index) => editsFor(text, child, entries[index]?.[1]));
  // A key that is still there keeps its place, and each new one takes that of one that went.
  const values = new Map(entries);
  const written = new Set(children.map((property) => property.children?.[0]?.value));
  const added = entries.map(([key]) => key).filter((key) => !written.has(key));
  return children.flatMap((property) => {
    const [name, inner] = property.children as [Node, Node];
    const key = values.has(name.value) ? name.value : added.shift();
    return [...editsFor(text, name, key), ...editsFor(text, inner, values.get(key))];
  });
}

/** The text of a valid profile file with other profiles in it. Its comments and layout stay wherever nothing has changed. */
export function withProfiles(text: string, profiles: Profile[]): string {
  const root = parseTree(text, [], { allowTrailingComma: true });
  const list = root && findNodeAtLocation(root, ["profiles"]);
  return list ? applyEdits(text, editsFor(text, list, profiles)) : text;
}
