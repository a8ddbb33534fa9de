import type { Scope } from "../dialect.ts";
import { itemsOf, textOf } from "../values/text.ts";
import { explainUnseen } from "../values/unseen.ts";
import type { Args, Param, Rule, TextBehaviour, ValueBehaviour } from "./definition.ts";

const FIELD: Param[] = [{ type: "field", label: "field" }];
const VALUE: Param[] = [{ type: "text", label: "value" }];
const TEXT: Param[] = [{ type: "text", label: "text" }];

const sortedTexts = (value: unknown): (string | undefined)[] => itemsOf(value).map(textOf).sort();

/** Several choices are the same in any order. */
function isSame(a: unknown, key: string, scope: Scope): boolean {
  const b = scope.get(key);
  if (typeof a === "string" && typeof b === "string") return a === b;
  const [these, those] = [scope.once(sortedTexts, a), scope.once(sortedTexts, b)];
  return these.length === those.length && these.every((text, index) => text !== undefined && text === those[index]);
}

function withLiteral(test: (text: string, literal: string) => boolean): (args: Args) => TextBehaviour {
  return ([literal]) => ({ text: (text) => test(text, literal) });
}

export const comparisons: Rule[] = [
  {
    name: "same",
    title: "Same as another field",
    help: "The value must equal that of another field, as when a password is repeated.",
    message: "Enter the same as in {0}.",
    params: FIELD,
    examples: [{ args: ["password"], beside: { password: "tulip" }, valid: ["tulip"], invalid: ["Tulip", ""] }],
    build: ([key]): ValueBehaviour => ({
      onEmpty: true,
      value: (value, scope) => isSame(value, key, scope),
      explain: (value, scope, translate) =>
        typeof value === "string" ? explainUnseen(value, (text) => isSame(text, key, scope), translate) : undefined,
    }),
  },
  {
    name: "different",
    title: "Different from another field",
    help: "The value must differ from that of another field.",
    message: "Enter something different from {0}.",
    params: FIELD,
    examples: [{ args: ["old"], beside: { old: "tulip" }, valid: ["daisy"], invalid: ["tulip"] }],
    build: ([key], context): ValueBehaviour => ({
      value: (value, scope) => !isSame(value, key, scope),
      explain: (_value, _scope, translate) => (key === context.key ? translate("ruleHint_itself") : undefined),
    }),
  },
  {
    name: "equals",
    title: "Equals",
    help: "The value must be exactly this text.",
    message: "Enter “{0}”.",
    params: VALUE,
    examples: [{ args: ["DELETE"], valid: ["DELETE"], invalid: ["delete"] }],
    build: withLiteral((text, literal) => text === literal),
  },
  {
    name: "not_equals",
    title: "Does not equal",
    help: "The value must not be this text.",
    message: "Enter something other than “{0}”.",
    params: VALUE,
    examples: [{ args: ["n/a"], valid: ["none yet"], invalid: ["n/a"] }],
    build: withLiteral((text, literal) => text !== literal),
  },
  {
    name: "contains",
    title: "Contains",
    help: "The value must hold this text somewhere.",
    message: "Include “{0}”.",
    params: TEXT,
    examples: [{ args: ["#"], valid: ["Ticket #4"], invalid: ["Ticket 4"] }],
    build: withLiteral((text, literal) => text.includes(literal)),
  },
  {
    name: "not_contains",
    title: "Does not contain",
    help: "The value must not hold this text anywhere.",
    message: "Leave out “{0}”.",
    params: TEXT,
    examples: [{ args: ["PO Box"], valid: ["1 High St"], invalid: ["PO Box 12"] }],
    build: withLiteral((text, literal) => !text.includes(literal)),
  },
  {
    name: "starts_with",
    title: "Starts with",
    help: "The value must start with this text.",
    message: "Start with “{0}”.",
    params: TEXT,
    examples: [{ args: ["INV-"], valid: ["INV-204"], invalid: ["204"] }],
    build: withLiteral((text, literal) => text.startsWith(literal)),
  },
  {
    name: "ends_with",
    title: "Ends with",
    help: "The value must end with this text.",
    message: "End with “{0}”.",
    params: TEXT,
    examples: [{ args: ["@example.com"], valid: ["ann@example.com"], invalid: ["ann@example.org"] }],
    build: withLiteral((text, literal) => text.endsWith(literal)),
  },
];
