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
    while (changed.at(-1) === "") changed.pop();
    onChange(changed);
  }

  return (
    <div class="rule-arguments">
      {rule.params.map((param, index) => {
        const name = translate(`ruleParam_${param.label}`);
        const label = param.optional ? t("ui_optional", { label: name }) : name;
        const error = flagMissing && !param.optional && !args[index] ? t("ui_missingArgument") : undefined;
        const common = { label, error, readOnly, placeholder: exampleOf(rule, index) };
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
            suggestions={[...commonValues(param.type), ...(suggestions?.[param.type] ?? [])]}
            value={args[index] ?? ""}
            onChange={(text) => change(index, [text], param)}
          />
        );
      })}
    </div>
  );
}
