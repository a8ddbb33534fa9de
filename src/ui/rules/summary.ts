import { translate } from "../../platform/i18n.ts";
import { namesField, paramAt, splitOffset } from "../../rules/catalog/arguments.ts";
import { findRule } from "../../rules/catalog/index.ts";
import { sentenceIn } from "../../rules/formula/sentence.ts";
import { replaceFields } from "../../rules/formula/tokens.ts";
import { sentenceInWords } from "../../rules/formula/wording.ts";
import { takesFormula } from "../../rules/syntax.ts";
import { findField, type Known, type RuleCall, ruleTitle } from "./catalog.ts";

/** A rule in a few words, with fields and options by their wording. */
export function ruleSummary(call: RuleCall, known: Known = { fields: [] }): string {
  const { name, args } = call;
  const [first] = args;
  if (first === undefined) return ruleTitle(call);
  const label = (key: string): string => findField(known, key)?.title ?? key;
  const wordingIn = (key: string | undefined, value: string): string =>
    findField(known, key)?.choices?.find((choice) => choice.value === value)?.text ?? value;
  if (takesFormula(name)) {
    const sentence = sentenceIn(first);
    const text = sentence ? sentenceInWords(sentence, { label, wordingIn, translate }) : replaceFields(first, label);
    return name === "formula" ? text : translate("ui_requiredWhen", { condition: text });
  }
  const rule = findRule(name);
  const isField = (index: number): boolean =>
    namesField((rule && paramAt(rule, index)?.type) ?? "text", args[index] ?? "");
  function inWords(arg: string, index: number): string {
    if (!isField(index)) return wordingIn(isField(0) ? first : known.own, arg);
    const key = findField(known, arg) ? arg : (splitOffset(arg)?.key ?? arg);
    return label(key) + arg.slice(key.length);
  }
  return `${ruleTitle(call)}: ${args.map(inWords).join(", ")}`;
}
