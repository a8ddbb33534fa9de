import type { VNode } from "preact";
import { useState } from "preact/hooks";
import type { DialectName, FormSpec, Profile, Rules } from "../../../model/profile.ts";
import { t } from "../../../platform/i18n.ts";
import { findRule, RULES } from "../../../rules/catalog/index.ts";
import { readCalls, writeRules } from "../../../rules/syntax.ts";
import { useEditedText } from "../../../ui/edited-text.ts";
import { TextArea } from "../../../ui/fields.tsx";
import type { Known, RuleInfo } from "../../../ui/rules/catalog.ts";
import { RuleList } from "../../../ui/rules/RuleList.tsx";
import { DIALECT_LOOKS, rulesAsText, rulesFromText } from "../../wording/dialects.ts";
import { ruleSummaries } from "../../wording/titles.ts";
import { useEditing, useProblem } from "../context.ts";
import type { Slot } from "../draft/slot.ts";
import { useKnownFields } from "../form/known-fields.ts";
import { ListDialog } from "../lists/ListDialog.tsx";
import { Place, ProblemText } from "./Place.tsx";

const OFTEN_USED = [
  "required",
  "required_when",
  "formula",
  "format",
  "in",
  "in_list",
  "between",
  "email",
  "digits_only",
  "max_length",
  "date",
  "phone",
];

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

interface RulesControlProps extends Pick<Known, "own" | "rowKey"> {
  slot: Slot<Rules>;
  form?: FormSpec;
}

/** Formproof's own rules are chosen from a list. Those of other libraries are edited as they are written. */
export function RulesControl({ slot, form, own, rowKey }: RulesControlProps): VNode {
  const { profile } = useEditing();
  const [onListNamed, setOnListNamed] = useState<(name: string) => void>();
  const known: Known = {
    own,
    rowKey,
    fields: useKnownFields().fields,
    remotes: Object.keys(profile.remotes ?? {}),
    lists: Object.keys(profile.lists ?? {}),
    addList: (choose) => setOnListNamed(() => choose),
  };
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
            known={known}
            readOnly={slot.readOnly}
            onChange={(changed) => slot.set(writeRules(changed))}
          />
          <ProblemText path={slot.path} />
        </>
      ) : (
        <RulesText slot={slot} dialect={dialect} />
      )}
      {onListNamed && <ListDialog onNamed={onListNamed} onClose={() => setOnListNamed(undefined)} />}
    </Place>
  );
}
