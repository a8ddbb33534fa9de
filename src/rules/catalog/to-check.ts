import { Demands } from "../demands.ts";
import type { Check, FieldContext, Scope } from "../dialect.ts";
import { isEmpty, itemsOf, textOf } from "../values/text.ts";
import { explainUnseen } from "../values/unseen.ts";
import { checkArguments, namesField, paramAt } from "./arguments.ts";
import {
  type PresenceBehaviour,
  quotedLabel,
  type Rule,
  type RuleBehaviour,
  type TextBehaviour,
} from "./definition.ts";

type Judging = Pick<Check, "test" | "demand" | "explain" | "onEmpty">;

type Buildable = Rule & Required<Pick<Rule, "build">>;

export function isBuildable(rule: Rule | undefined): rule is Buildable {
  return rule?.build !== undefined;
}

function eachItem(behaviour: TextBehaviour): Judging {
  const { explain } = behaviour;
  const demands = new Demands([behaviour]);
  function passes(item: unknown, scope: Scope): boolean {
    const text = textOf(item);
    return text !== undefined && demands.areMetBy(text, scope, typeof item === "number");
  }
  return {
    demand: behaviour,
    test: (value, scope) =>
      typeof value === "string" ? demands.areMetBy(value, scope) : itemsOf(value).every((item) => passes(item, scope)),
    explain(value, scope, translate, quote): string | undefined {
      const text = Array.isArray(value) ? itemsOf(value).find((item) => !passes(item, scope)) : value;
      if (typeof text !== "string") return undefined;
      const unseen = explainUnseen(text, (repaired) => demands.areMetBy(repaired, scope), translate);
      return unseen ?? explain?.(text, scope, translate, quote);
    },
  };
}

function whenEmpty({ isNeeded }: PresenceBehaviour): Judging {
  return {
    onEmpty: true,
    demand: {},
    test: (value, scope) => !isEmpty(value) || !isNeeded(scope),
    explain: (value, _, translate) => (typeof value === "string" && value ? translate("ruleHint_blank") : undefined),
  };
}

function judgingOf(behaviour: RuleBehaviour): Judging {
  if ("isNeeded" in behaviour) return whenEmpty(behaviour);
  if (!("value" in behaviour)) return eachItem(behaviour);
  const { value, onEmpty, explain } = behaviour;
  return { test: value, demand: { text: value }, onEmpty, explain };
}

/** Makes a catalog rule ready to run with its arguments. */
export function toCheck(rule: Buildable, written: string[], context: FieldContext): Check {
  const args = checkArguments(rule, written);
  const behaviour = rule.build(args, context);
  const isField = args.map((arg, index) => namesField(paramAt(rule, index)?.type ?? "text", arg));
  const values = args.filter((_, index) => /^values?$/.test(paramAt(rule, index)?.label ?? ""));
  const singular = rule.variants?.one && args.at(-1) === "1" ? "one" : undefined;
  const judging = judgingOf(behaviour);
  return {
    test: judging.test,
    explain: judging.explain,
    demand: judging.demand,
    onEmpty: judging.onEmpty,
    rule: rule.name,
    args,
    reads: args.filter((_, index) => isField[index]),
    compares: values.length > 0 ? [{ key: isField[0] ? args[0] : undefined, values }] : undefined,
    ...behaviour.uses,
    remark: behaviour.remark,
    variant: behaviour.variant,
    message(words): string {
      const chosen = words.variant && rule.variants?.[words.variant] ? words.variant : undefined;
      const variant = (words.example && rule.variants?.example && "example") || (chosen ?? singular);
      const shown = args.map((arg, index) => (isField[index] ? quotedLabel(words, arg) : words.wording(arg)));
      const params = {
        example: words.example ?? "",
        ...Object.fromEntries(shown.entries()),
        ...behaviour.params?.(words),
      };
      return words.translate(variant ? `rule_${rule.name}_${variant}` : `rule_${rule.name}`, params);
    },
  };
}
