import type { VNode } from "preact";
import type { FormSpec } from "../../../model/profile.ts";
import { t } from "../../../platform/i18n.ts";
import { adviceOn } from "../../../profiles/advice.ts";
import { readCalls } from "../../../rules/syntax.ts";
import { Button } from "../../../ui/Button.tsx";
import { Notice } from "../../../ui/Notice.tsx";
import { Checkbox } from "../../../ui/toggles.tsx";
import { countSet, Fold } from "../../shell/Fold.tsx";
import { useEditing } from "../context.ts";
import { at, orElse } from "../draft/slot.ts";
import { titleIn, useKnownFields } from "../form/known-fields.ts";
import { CheckControl, KeyControl, TextControl } from "../parts/controls.tsx";
import { MessagesEditor } from "../parts/MessagesEditor.tsx";
import { RulesControl } from "../parts/RulesControl.tsx";
import { CombineEditor } from "./CombineEditor.tsx";
import { Conditions } from "./Conditions.tsx";
import { Guidance } from "./Guidance.tsx";
import type { FieldProps } from "./props.ts";
import { Strictness } from "./Strictness.tsx";
import { Tidying } from "./Tidying.tsx";
import { TryValue } from "./TryValue.tsx";

function Wording({ form, field }: FieldProps): VNode {
  const { rules, display, messages = {} } = field.value;
  const calls = readCalls(rules, form.dialect);
  return (
    <Fold title={t("options_key_messages")} count={countSet(display, ...Object.keys(messages))}>
      <MessagesEditor slot={orElse(at(field, "messages"), {})} rules={calls?.map(({ name }) => name)} />
      <TextControl slot={orElse(at(field, "display"), "")} hint={t("options_displayHint")} />
    </Fold>
  );
}

function Advice({ form, fieldKey, field, onForm }: FieldProps & { onForm: (form: FormSpec) => void }): VNode {
  const { undoable } = useEditing();
  return (
    <>
      {adviceOn(form, fieldKey).map(({ text, params, mended }, index) => {
        const mend = mended && !field.readOnly && (
          <Button small onClick={() => undoable(t("options_mended"), () => onForm(mended()))}>
            {t("options_mend")}
          </Button>
        );
        return (
          <Notice key={index} tone={mended ? "warning" : "info"} actions={mend}>
            {t(text, params)}
          </Notice>
        );
      })}
    </>
  );
}

function Finding({ form, fieldKey, field, onRename }: FieldProps & { onRename: (key: string) => void }): VNode {
  const { label, selector, hidden, combine } = field.value;
  const by = selector ? "selector" : label ? "label" : "key";
  const title = combine ? t("options_finding") : t(`options_foundBy_${by}`, { name: selector ?? label ?? fieldKey });
  return (
    <Fold title={title} count={countSet(hidden)}>
      <div class="columns">
        <TextControl slot={orElse(at(field, "label"), "")} hint={t("options_labelHint")} />
        <KeyControl
          code
          label={t("options_fieldKey")}
          hint={t("options_fieldKeyHint")}
          value={fieldKey}
          record={{ value: form.fields, readOnly: field.readOnly }}
          onRename={onRename}
        />
        <TextControl code slot={orElse(at(field, "selector"), "")} hint={t("options_fieldSelectorHint")} />
      </div>
      <CheckControl slot={orElse(at(field, "hidden"), false)} hint={t("options_hiddenHint")} />
    </Fold>
  );
}

function Reading({ form, field }: FieldProps): VNode {
  const read = orElse(at(field, "read"), "value");
  const count = countSet(read.value === "text", field.value.remember, field.value.changedOnly !== undefined);
  return (
    <Fold title={t("options_reading")} count={count}>
      <Checkbox
        label={t("options_key_read")}
        hint={t("options_readHint")}
        disabled={field.readOnly}
        checked={read.value === "text"}
        onChange={(checked) => read.set(checked ? "text" : "value")}
      />
      <CheckControl
        slot={orElse(at(field, "changedOnly"), form.changedOnly ?? false)}
        hint={t("options_changedOnlyHint")}
      />
      <CheckControl slot={orElse(at(field, "remember"), false)} hint={t("options_rememberHint")} />
    </Fold>
  );
}

interface FieldEditorProps extends FieldProps {
  onRename: (key: string) => void;
  onRemove: () => void;
  /** For a change that goes beyond the field. */
  onForm: (form: FormSpec) => void;
}

export function FieldEditor(props: FieldEditorProps): VNode {
  const { fields, hasPage } = useKnownFields();
  const { form, fieldKey, field, onRemove } = props;
  return (
    <div class="field-editor stack">
      <div class="field-main">
        <div class="stack">
          <h4>{t("options_key_rules")}</h4>
          <RulesControl slot={at(field, "rules")} form={form} own={fieldKey} rowKey={fieldKey} />
          <Advice {...props} />
          <Strictness {...props} />
          {!hasPage && !field.readOnly && <p class="muted small">{t("options_openTheForm")}</p>}
        </div>
        <TryValue form={form} fieldKey={fieldKey} field={field} />
      </div>
      <div>
        <Finding {...props} />
        <Reading {...props} />
        <Tidying slot={orElse(at(field, "tidy"), [])} />
        <Wording {...props} />
        <Guidance {...props} />
        <Conditions {...props} />
        <CombineEditor slot={orElse(at(field, "combine"), { fields: [], format: "" })} />
      </div>
      {!field.readOnly && (
        <div>
          <Button small variant="danger" icon="trash" onClick={onRemove}>
            {t("ui_remove", { name: titleIn(fields, fieldKey) })}
          </Button>
        </div>
      )}
    </div>
  );
}
