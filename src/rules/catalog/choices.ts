import { itemsOf } from "../values/text.ts";
import {
  type Args,
  joined,
  listOf,
  type Param,
  type Rule,
  type TextBehaviour,
  type ValueBehaviour,
} from "./definition.ts";

const COUNT: Param[] = [{ type: "count", label: "count" }];
const VALUES: Param[] = [{ type: "text", label: "values", many: true }];

function counting(fits: (count: number, limit: number) => boolean): (args: Args) => ValueBehaviour {
  return ([limit]) => ({ onEmpty: true, value: (value) => fits(itemsOf(value).length, Number(limit)) });
}

function listed(wanted: boolean): (args: Args) => TextBehaviour {
  return (args) => {
    const values = new Set(args);
    return {
      ...(wanted ? { oneOf: values } : { text: (text) => !values.has(text) }),
      params: (words) => ({
        0: wanted ? listOf(args.map(words.wording)) : joined(words, args.map(words.wording), "or"),
      }),
    };
  };
}

export const choices: Rule[] = [
  {
    name: "in",
    title: "One of a list",
    help: "The value must be one of those listed, with the same capitals.",
    message: "Use one of these: {0}.",
    params: VALUES,
    examples: [{ args: ["red", "green"], valid: ["red", ["red", "green"]], invalid: ["Red", "blue"] }],
    build: listed(true),
  },
  {
    name: "not_in",
    title: "None of a list",
    help: "The value must not be any of those listed.",
    message: "Use something other than {0}.",
    params: VALUES,
    examples: [{ args: ["admin", "root"], valid: ["ann"], invalid: ["root"] }],
    build: listed(false),
  },
  {
    name: "boolean",
    title: "True or false",
    help: "The value must be true, false, 1 or 0.",
    message: "Enter true, false, 1 or 0.",
    examples: [{ valid: ["true", "0"], invalid: ["yes"] }],
    build: () => listed(true)(["true", "false", "1", "0"]),
  },
  {
    name: "min_items",
    title: "Fewest choices",
    help: "At least so many ticked boxes, chosen options or files.",
    message: "Choose at least {0}.",
    params: COUNT,
    examples: [{ args: ["2"], valid: [["a", "b"]], invalid: [["a"], []] }],
    build: counting((count, least) => count >= least),
  },
  {
    name: "max_items",
    title: "Most choices",
    help: "At most so many ticked boxes, chosen options or files.",
    message: "Choose no more than {0}.",
    params: COUNT,
    examples: [{ args: ["2"], valid: [["a", "b"], []], invalid: [["a", "b", "c"]] }],
    build: counting((count, most) => count <= most),
  },
  {
    name: "items",
    title: "Exact number of choices",
    help: "Exactly so many ticked boxes, chosen options or files.",
    message: "Choose exactly {0}.",
    params: COUNT,
    examples: [{ args: ["2"], valid: [["a", "b"]], invalid: [["a"], []] }],
    build: counting((count, wanted) => count === wanted),
  },
];
