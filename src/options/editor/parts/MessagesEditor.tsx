import type { VNode } from "preact";
import type { Messages } from "../../../model/profile.ts";
import { t } from "../../../platform/i18n.ts";
import { Select } from "../../../ui/fields.tsx";
import { ruleTitle } from "../../../ui/rules/catalog.ts";
import type { Slot } from "../draft/slot.ts";
import { TextControl } from "./controls.tsx";
import { RecordEditor } from "./RecordEditor.tsx";

const ANY_RULE = "*";

interface MessagesEditorProps {
  slot: Slot<Messages>;
  /** The rules to choose from. Without them, as for other dialects, a rule's name is typed. */
  rules: readonly string[] | undefined;
}

interface ByRuleEditorProps extends MessagesEditorProps {
  addLabel: string;
  children: (text: Slot<string>) => VNode;
}

/** Edits a text for each of some rules, and one for any. */
export function ByRuleEditor({ slot, rules, addLabel, children }: ByRuleEditorProps): VNode {
  const unused = [...new Set([ANY_RULE, ...(rules ?? [])])].filter((name) => !Object.hasOwn(slot.value, name));
  const titleOf = (name: string): string => (name === ANY_RULE ? t("options_anyRule") : ruleTitle({ name }));

  const chooseRule = (key: string, rename: (to: string) => void): VNode | undefined =>
    key !== ANY_RULE && !rules?.includes(key) ? undefined : (
      <Select
        label={t("options_messageRule")}
        disabled={slot.readOnly}
        options={[key, ...unused].map((value) => ({ value, label: titleOf(value) }))}
        value={key}
        onChange={rename}
      />
    );

  return (
    <RecordEditor
      slot={slot}
      addLabel={addLabel}
      blank={[unused[0] ?? t("options_newRuleName"), ""]}
      keyLabel={t("options_messageRule")}
      renderKey={rules && chooseRule}
    >
      {children}
    </RecordEditor>
  );
}

export function MessagesEditor(props: MessagesEditorProps): VNode {
  return (
    <ByRuleEditor {...props} addLabel={t("options_addMessage")}>
      {(message) => <TextControl slot={message} label={t("options_key_message")} hint={t("options_messageHint")} />}
    </ByRuleEditor>
  );
}
