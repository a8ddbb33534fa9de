import type { VNode } from "preact";
import { renamed } from "../../../model/own.ts";
import type { Rules } from "../../../model/profile.ts";
import { t } from "../../../platform/i18n.ts";
import { choicesOf } from "../../../ui/rules/catalog.ts";
import { FieldSelect } from "../../../ui/rules/FieldSelect.tsx";
import { Fold } from "../../shell/Fold.tsx";
import { at, orElse } from "../draft/slot.ts";
import { useKnownFields } from "../form/known-fields.ts";
import { RecordEditor } from "../parts/RecordEditor.tsx";
import { RulesControl } from "../parts/RulesControl.tsx";
import type { FieldProps } from "./props.ts";

export function Conditions({ form, fieldKey, field }: FieldProps): VNode {
  const when = orElse(at(field, "when"), {});
  const { fields } = useKnownFields();
  const unused = fields.filter(({ key }) => key !== fieldKey && !Object.hasOwn(when.value, key));
  const firstKey = unused[0]?.key ?? t("options_newFieldName");

  // Other rules pass an empty value, so without `required` the condition would hold until a choice is made.
  function startFor(key: string): Rules {
    if (form.dialect && form.dialect !== "formproof") return "";
    return choicesOf({ fields }, key)?.[1] ? "required|in" : "required";
  }

  function repoint(from: string, to: string): void {
    if (Object.hasOwn(when.value, to)) return;
    const isUntouched = when.value[from] === startFor(from);
    when.set({ ...renamed(when.value, from, to), ...(isUntouched && { [to]: startFor(to) }) });
  }

  const chooseField = (key: string): VNode => (
    <div class="stack">
      <FieldSelect
        label={t("options_whenField")}
        disabled={field.readOnly}
        fields={fields.filter((other) => other.key === key || unused.includes(other))}
        value={key}
        onChange={(to) => repoint(key, to)}
      />
    </div>
  );

  return (
    <Fold title={t("options_key_when")} count={Object.keys(when.value).length} intro={t("options_whenIntro")}>
      <RecordEditor
        slot={when}
        addLabel={t("options_addCondition")}
        blank={[firstKey, startFor(firstKey)]}
        keyLabel={t("options_whenField")}
        renderKey={chooseField}
      >
        {(rules, key) => <RulesControl slot={rules} form={form} own={key} rowKey={fieldKey} />}
      </RecordEditor>
    </Fold>
  );
}
