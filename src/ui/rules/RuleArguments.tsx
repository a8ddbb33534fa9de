import type { VNode } from "preact";
import { t, translate } from "../../platform/i18n.ts";
import { TextField, type TextFieldProps } from "../fields.tsx";
import { LinesField } from "../LinesField.tsx";
import type { RuleInfo, RuleParam, Suggestions } from "./catalog.ts";
import { commonValues } from "./common-values.ts";

const INPUTS: Record<string, Partial<TextFieldProps>> = {
  count: { inputMode: "numeric", class: "narrow" },
  number: { class: "narrow" },
  pattern: { code: true, class: "wide" },
};

interface RuleArgumentsProps {
  rule: RuleInfo;
  args: readonly string[];
  suggestions?: Suggestions;
  readOnly?: boolean;
  /** Marks the arguments that are needed and still empty. */
  flagMissing?: boolean;
  onChange: (args: string[]) => void;
}

function exampleOf(rule: RuleInfo, index: number): string | undefined {
  const example = rule.examples?.map(({ args }) => args?.[index]).find(Boolean);
  return example && t("ui_forExample", { example });
}

/** One input for each of a rule's arguments, suited to its type. */
export function RuleArguments({ rule, args, suggestions, readOnly, flagMissing, onChange }: RuleArgumentsProps): VNode {
  function change(index: number, values: string[], param: RuleParam): void {
    const before = Array.from({ length: index }, (_, at) => args[at] ?? "");
    const changed = [...before, ...values, ...(param.many ? [] : args.slice(index + 1))];
    // What was just emptied goes if it is last, so that an optional argument counts as not given.
    while (changed.at(-1) === "" && changed.length <= index + values.length) changed.pop();
    onChange(changed);
  }

  return (
    <div class="rule-arguments">
      {rule.params.map((param, index) => {
        const name = translate(`ruleParam_${param.label}`);
        const label = param.optional ? t("ui_optional", { label: name }) : name;
        const error = flagMissing && !param.optional && !args[index] ? t("ui_missingArgument") : undefined;
        const common = { label, error, readOnly, placeholder: exampleOf(rule, index) };
        const offered = [...commonValues(param.type), ...(suggestions?.[param.type] ?? [])];
        if (param.many && offered.length > 0) {
          // One input for each value and a spare one, since only an input can offer suggestions.
          const values = readOnly ? args.slice(index) : [...args.slice(index), ""];
          return values.map((value, at) => (
            <TextField
              key={index + at}
              {...(at === 0 ? common : { label: `${name} (${at + 1})`, readOnly })}
              suggestions={offered}
              value={value}
              onChange={(text) => change(index, values.with(at, text).filter(Boolean), param)}
            />
          ));
        }
        return param.many ? (
          <LinesField
            key={index}
            {...common}
            hint={t("ui_onePerLine")}
            value={args.slice(index)}
            onChange={(lines) => change(index, lines, param)}
          />
        ) : (
          <TextField
            key={index}
            {...common}
            {...INPUTS[param.type]}
            suggestions={offered}
            value={args[index] ?? ""}
            onChange={(text) => change(index, [text], param)}
          />
        );
      })}
    </div>
  );
}
