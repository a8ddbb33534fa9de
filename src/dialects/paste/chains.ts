import type { FieldSpec } from "../../model/profile.ts";
import { textOf } from "../common/values.ts";
import { plain } from "./plain.ts";
import { PasteError } from "./problem.ts";
import { Reader } from "./reader.ts";
import type { Token } from "./tokens.ts";

interface Chain {
  calls: [method: string, args: unknown[]][];
  combine?: FieldSpec["combine"];
}

const STARTS = ["field", "combine"];

/** `combine` is given a list of fields, a name, and glue or a `%s` template. */
function combined(args: unknown[]): { name: unknown; combine: Chain["combine"] } {
  const fields = args.find(Array.isArray)?.map(textOf);
  const texts = args.filter((arg) => typeof arg === "string");
  const name = texts.find((text) => /^\w[\w.[\]-]*$/.test(text));
  const joint = texts.find((text) => text !== name) ?? "";
  if (!fields) return { name: undefined, combine: undefined };
  let next = 0;
  const template = joint.includes("%s") ? joint : fields.map(() => "%s").join(joint);
  return { name, combine: { fields, format: template.replaceAll("%s", () => `{${next++}}`) } };
}

function toSpec({ calls, combine }: Chain): FieldSpec {
  const hasRepeats = new Set(calls.map(([method]) => method)).size < calls.length;
  const rules = hasRepeats ? calls.map((call) => Object.fromEntries([call])) : Object.fromEntries(calls);
  return { rules, ...(combine && { combine }) };
}

/** The fields of js-validator's chains, such as `field("age").isint().min(18)`. */
export function fieldsOfChains(tokens: readonly Token[]): [string, FieldSpec][] {
  const reader = new Reader(tokens);
  const chains = new Map<string, Chain>();
  let current: Chain | undefined;
  while (reader.peek().kind !== "end") {
    const { text: method, offset } = reader.next();
    if (method === ".") continue;
    const isStart = STARTS.includes(method);
    if (reader.peek().text !== "(" || !(isStart || (current && reader.peek(-2).text === "."))) {
      current = undefined;
      continue;
    }
    const args = plain(reader.group(), "js-validator", offset) as unknown[];
    if (!isStart) {
      current?.calls.push([method, args]);
      continue;
    }
    const { name, combine } = method === "field" ? { name: args[0], combine: undefined } : combined(args);
    if (typeof name !== "string") throw new PasteError("paste_noName", offset, { method });
    current = chains.get(name) ?? { calls: [] };
    current.combine ??= combine;
    chains.set(name, current);
  }
  return [...chains].map(([name, chain]) => [name, toSpec(chain)]);
}
