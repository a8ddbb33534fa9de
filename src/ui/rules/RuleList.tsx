import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { t } from "../../platform/i18n.ts";
import { Dialog } from "../Dialog.tsx";
import { EditableList } from "../EditableList.tsx";
import { type Known, type RuleCall, type RuleInfo, ruleHelp, ruleTitle } from "./catalog.ts";
import { RuleArguments } from "./RuleArguments.tsx";
import { RuleChooser } from "./RuleChooser.tsx";

interface RuleListProps {
  catalog: readonly RuleInfo[];
  rules: readonly RuleCall[];
  known: Known;
  readOnly?: boolean;
  flagMissing?: boolean;
  onChange: (rules: RuleCall[]) => void;
}

/** A field's rules in plain words, with their arguments and a way to add more. */
export function RuleList({ catalog, rules, known, readOnly, flagMissing, onChange }: RuleListProps): VNode {
  const [choosing, setChoosing] = useState(false);
  const infoOf = ({ name }: RuleCall): RuleInfo =>
    catalog.find((rule) => rule.name === name) ?? {
      name,
      ownHelp: t("ui_unknownRule"),
      group: "",
      params: [],
    };

  function add({ name }: RuleInfo): void {
    setChoosing(false);
    onChange([...rules, { name, args: [] }]);
  }

  return (
    <>
      <EditableList
        items={rules}
        nameOf={(rule) => ruleTitle(infoOf(rule))}
        addLabel={t("ui_addRule")}
        readOnly={readOnly}
        onAdd={() => setChoosing(true)}
        onRemove={(index) => onChange(rules.toSpliced(index, 1))}
      >
        {(rule, index) => {
          const info = infoOf(rule);
          const about = (
            <>
              <span class="item-title">{ruleTitle(info)}</span> <span class="muted small">{ruleHelp(info)}</span>
            </>
          );
          if (info.params.length === 0) return <p class="rule-about">{about}</p>;
          return (
            <fieldset>
              <legend class="rule-about">{about}</legend>
              <RuleArguments
                rule={info}
                args={rule.args}
                flagMissing={flagMissing}
                known={known}
                readOnly={readOnly}
                onChange={(args) => onChange(rules.with(index, { name: rule.name, args }))}
              />
            </fieldset>
          );
        }}
      </EditableList>
      {choosing && (
        <Dialog title={t("ui_chooseRule")} onClose={() => setChoosing(false)}>
          <RuleChooser catalog={catalog} onChoose={add} />
        </Dialog>
      )}
    </>
  );
}
