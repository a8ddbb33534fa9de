import type { VNode } from "preact";
import type { DialectName, FormSpec, Profile, Rules } from "../../../model/profile.ts";
import { t } from "../../../platform/i18n.ts";
import { findRule, RULES } from "../../../rules/catalog/index.ts";
import { readCalls, writeRules } from "../../../rules/syntax.ts";
import { useEditedText } from "../../../ui/edited-text.ts";
import { TextArea } from "../../../ui/fields.tsx";
import type { RuleInfo, Suggestions } from "../../../ui/rules/catalog.ts";
import { RuleList } from "../../../ui/rules/RuleList.tsx";
import { DIALECT_LOOKS, rulesAsText, rulesFromText } from "../../wording/dialects.ts";
import { fieldSuggestions, ruleSummaries } from "../../wording/titles.ts";
import { useEditing, useProblem } from "../context.ts";
import type { Slot } from "../draft/slot.ts";
import { Place, ProblemText } from "./Place.tsx";

const OFTEN_USED = ["required", "email", "digits_only", "between", "max_length", "in", "date", "phone"];

function catalogOf({ customRules = {} }: Profile): RuleInfo[] {
  const group = t("options_key_customRules");
  const own = Object.entries(customRules).map(([name, { rules, message }]) => ({
    name,
    group,
    params: [],
    ownHelp: message ?? ruleSummaries(rules).join(" · "),
  }));
  const often = OFTEN_USED.flatMap((name) => findRule(name) ?? []).map((rule) => ({
    ...rule,
    group: t("options_oftenUsed"),
  }));
  return [...own, ...often, ...RULES];
}

function suggestionsOf({ remotes = {} }: Profile, form: FormSpec | undefined): Suggestions {
  const fields = form ? fieldSuggestions(form) : [];
  return { field: fields, numberOrField: fields, date: fields, remote: Object.keys(remotes) };
}

function RulesText({ slot, dialect }: { slot: Slot<Rules>; dialect: DialectName }): VNode {
  const [text, setText] = useEditedText(slot.value, rulesAsText);
  const { title, sample } = DIALECT_LOOKS[dialect];

  function change(typed: string): void {
    const rules = rulesFromText(typed);
    setText(typed, rules);
    slot.set(rules);
  }

  return (
    <TextArea
      code
      rows={2}
      label={t("options_rulesIn", { dialect: title })}
      hint={t("ui_forExample", { example: rulesAsText(sample) })}
      error={useProblem(slot.path)}
      readOnly={slot.readOnly}
      value={text}
      onChange={change}
    />
  );
}

/** Formproof's own rules are chosen from a list. Those of other libraries are edited as they are written. */
export function RulesControl({ slot, form }: { slot: Slot<Rules>; form?: FormSpec }): VNode {
  const { profile } = useEditing();
  const dialect = form?.dialect ?? "formproof";
  const hasProblem = useProblem(slot.path) !== undefined;
  const calls = readCalls(slot.value, dialect);
  return (
    <Place path={slot.path}>
      {calls ? (
        <>
          <RuleList
            catalog={catalogOf(profile)}
            rules={calls}
            flagMissing={hasProblem}
            suggestions={suggestionsOf(profile, form)}
            readOnly={slot.readOnly}
            onChange={(changed) => slot.set(writeRules(changed))}
          />
          <ProblemText path={slot.path} />
        </>
      ) : (
        <RulesText slot={slot} dialect={dialect} />
      )}
    </Place>
  );
}
