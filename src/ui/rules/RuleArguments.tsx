import type { VNode } from "preact";
import { t, translate } from "../../platform/i18n.ts";
import { TextField, type TextFieldProps } from "../fields.tsx";
import { LinesField } from "../LinesField.tsx";
import { choicesOf, type Known, type RuleInfo, type RuleParam } from "./catalog.ts";
import { commonValues } from "./common-values.ts";
import { FormulaInput } from "./formula/FormulaInput.tsx";
import { ChoicesInput, FieldsInput, type InputProps, LimitInput, ListInput, TemplatesInput } from "./inputs.tsx";

const TYPED: Record<string, Partial<TextFieldProps>> = {
  count: { inputMode: "numeric", class: "narrow" },
  number: { class: "narrow" },
  pattern: { code: true, class: "wide" },
};

const CHOSEN: Record<string, (props: InputProps) => VNode> = {
  field: FieldsInput,
  numberOrField: LimitInput,
  date: LimitInput,
  template: TemplatesInput,
  list: ListInput,
};

function TypedInput({ param, known, values, onChange, looks }: InputProps): VNode {
  const offered = param.type === "remote" ? known.remotes : commonValues(param.type);
  if (!param.many) {
    const [value = ""] = values;
    return (
      <TextField
        {...looks}
        {...TYPED[param.type]}
        suggestions={offered}
        value={value}
        onChange={(text) => onChange([text])}
      />
    );
  }
  if (!offered?.length) return <LinesField {...looks} hint={t("ui_onePerLine")} value={values} onChange={onChange} />;
  // One input for each value and a spare one, since only an input can offer suggestions.
  const shown = looks.readOnly ? values : [...values, ""];
  return (
    <>
      {shown.map((value, at) => (
        <TextField
          key={at}
          {...(at === 0 ? looks : { label: `${looks.label} (${at + 1})`, readOnly: looks.readOnly })}
          suggestions={offered}
          value={value}
          onChange={(text) => onChange(shown.with(at, text).filter(Boolean))}
        />
      ))}
    </>
  );
}

interface RuleArgumentsProps {
  rule: RuleInfo;
  args: readonly string[];
  known: Known;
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
export function RuleArguments({ rule, args, known, readOnly, flagMissing, onChange }: RuleArgumentsProps): VNode {
  function change(index: number, values: string[], param: RuleParam): void {
    const before = Array.from({ length: index }, (_, at) => args[at] ?? "");
    const changed = [
      ...before,
      ...values,
      ...(param.many ? [] : [...(values.length > 0 ? [] : [""]), ...args.slice(index + 1)]),
    ];
    // What was just emptied goes if it is last, so that an optional argument counts as not given.
    while (changed.at(-1) === "" && changed.length <= index + Math.max(values.length, 1)) changed.pop();
    onChange(changed);
  }

  const compared = rule.params[0]?.type === "field" ? args[0] : known.own;
  return (
    <div class="rule-arguments">
      {rule.params.map((param, index) => {
        const name = translate(`ruleParam_${param.label}`);
        const label = param.optional ? t("ui_optional", { label: name }) : name;
        const error = flagMissing && !param.optional && !args[index] ? t("ui_missingArgument") : undefined;
        const props: InputProps = {
          param,
          known,
          values: args.slice(index, param.many ? undefined : index + 1),
          onChange: (values) => change(index, values, param),
          looks: { label, error, readOnly, placeholder: exampleOf(rule, index) },
        };
        const choices = /^values?$/.test(param.label) ? choicesOf(known, compared) : undefined;
        if (choices) return <ChoicesInput key={index} {...props} choices={choices} />;
        if (param.type === "formula")
          return <FormulaInput key={index} {...props} isCondition={rule.name !== "formula"} />;
        const Input = CHOSEN[param.type] ?? TypedInput;
        return <Input key={index} {...props} />;
      })}
    </div>
  );
}
