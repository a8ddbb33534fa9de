import type { Args } from "../common/args.ts";
import type { Rule, Table } from "../common/table.ts";
import { floatOf } from "../common/values.ts";
import { say } from "../common/wording.ts";

type Kind = "array" | "numeric" | "string";

/** What size means depends on the value, and on whether the field has `numeric` or `integer`. */
export function sizeRules(isNumericField: boolean): Table<unknown> {
  function kindOf(value: unknown): Kind {
    if (Array.isArray(value)) return "array";
    return isNumericField || typeof value === "number" ? "numeric" : "string";
  }

  function sizeOf(value: unknown): number {
    if (kindOf(value) === "numeric") return floatOf(value);
    return typeof value === "string" || Array.isArray(value) ? value.length : Number.NaN;
  }

  function sized(bounds: number[], least: number, most: number, keys: Record<Kind, string>): Rule<unknown> {
    return {
      test: (value) => sizeOf(value) >= least && sizeOf(value) <= most,
      variant: kindOf,
      message: (words) => say(keys[words.variant as Kind], ...bounds)(words),
    };
  }

  const one = (build: (bound: number) => Rule<unknown>) => (args: Args) => build(args.number());
  return {
    min: one((n) =>
      sized([n], n, Infinity, { array: "rule_min_items", numeric: "rule_min", string: "rule_min_length" }),
    ),
    max: one((n) =>
      sized([n], -Infinity, n, { array: "rule_max_items", numeric: "rule_max", string: "rule_max_length" }),
    ),
    size: one((n) => sized([n], n, n, { array: "rule_items", numeric: "rule_equals", string: "rule_length" })),
    between: (args) =>
      sized(args.range(), ...args.range(), {
        array: "dialect_itemsBetween",
        numeric: "rule_between",
        string: "rule_length_between",
      }),
  };
}
