import { isEmpty, textOf } from "../values/text.ts";
import type { Rule } from "./definition.ts";

const YES = new Set(["yes", "on", "1", "true"]);

export const presence: Rule[] = [
  {
    name: "required",
    title: "Required",
    help: "The field must not be empty. Spaces and invisible characters alone count as empty; 0 does not.",
    message: "Fill in this field.",
    variants: { choice: "Make a choice." },
    examples: [{ valid: ["Ann", "0"], invalid: ["", "  "] }],
    build: () => ({ isNeeded: () => true, variant: (value) => (Array.isArray(value) ? "choice" : undefined) }),
  },
  {
    name: "present",
    title: "Present",
    help: "The key or control must exist, though it may be empty.",
    message: "Include this field, even if it is empty.",
    examples: [{ valid: ["", "Ann"], invalid: [undefined] }],
    build: (_, { key }) => ({ onEmpty: true, value: (value, scope) => value !== undefined || scope.has(key) }),
  },
  {
    name: "accepted",
    title: "Must be ticked",
    help: "A box must be ticked, or the value must be yes, on, 1 or true.",
    message: "Accept this to continue.",
    examples: [{ valid: ["on", "yes", ["agreed"]], invalid: ["", "no"] }],
    build: () => ({
      onEmpty: true,
      value: (value) => (Array.isArray(value) ? !isEmpty(value) : YES.has(textOf(value) as string)),
    }),
  },
];
