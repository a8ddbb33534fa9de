import { memo } from "../../model/memo.ts";
import { regexFromText } from "../regex/index.ts";
import { exampleFor } from "../regex/samples.ts";
import type { Param, Rule, TextBehaviour } from "./definition.ts";

const PATTERN: Param[] = [{ type: "pattern", label: "pattern" }];

const sampleOf = memo(exampleFor);

function pattern(wanted: boolean): Rule["build"] {
  return ([source]): TextBehaviour => {
    const regex = regexFromText(source);
    const sample = (): string | undefined => (wanted ? sampleOf(regex) : undefined);
    return {
      variant: () => (sample() === undefined ? undefined : "sample"),
      params: () => ({ sample: sample() ?? "" }),
      ...(wanted ? { regex } : { text: (text) => regex.run(text) === false }),
      explain: (text, _, translate) =>
        text.length > regex.nativeLimit && regex.run(text) === undefined ? translate("ruleHint_tooLong") : undefined,
    };
  };
}

export const patterns: Rule[] = [
  {
    name: "regex",
    title: "Matches a pattern",
    help: "A JavaScript regular expression, bare or as /pattern/flags. Use ^ and $ to match the whole value.",
    message: "Use the format that this field asks for.",
    variants: {
      example: "Use a format like {example}.",
      sample: "Use the format that this field asks for. For example, “{sample}” fits it.",
    },
    params: PATTERN,
    examples: [
      { args: ["^DE\\d{9}$"], valid: ["DE123456789"], invalid: ["DE123"] },
      { args: ["/^(?=.*\\d)[a-z\\d]{8,}$/i"], valid: ["Tulips24"], invalid: ["Daffodil"] },
    ],
    build: pattern(true),
  },
  {
    name: "not_regex",
    title: "Does not match a pattern",
    help: "The value must not match a JavaScript regular expression.",
    message: "Remove what this field does not allow.",
    params: PATTERN,
    examples: [{ args: ["/^test/i"], valid: ["Ann"], invalid: ["Test user"] }],
    build: pattern(false),
  },
];
