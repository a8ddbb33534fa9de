import type { VNode } from "preact";
import type { FieldSpec, FormSpec } from "../../../model/profile.ts";
import { t } from "../../../platform/i18n.ts";
import { readCalls } from "../../../rules/syntax.ts";
import { Button } from "../../../ui/Button.tsx";
import { Checkbox } from "../../../ui/toggles.tsx";
import { countSet, Fold } from "../../shell/Fold.tsx";
import { fieldSuggestions, fieldTitle } from "../../wording/titles.ts";
import { at, orElse, type Slot } from "../draft/slot.ts";
import { CheckControl, KeyControl, TextControl } from "../parts/controls.tsx";
import { MessagesEditor } from "../parts/MessagesEditor.tsx";
import { RecordEditor } from "../parts/RecordEditor.tsx";
import { RulesControl } from "../parts/RulesControl.tsx";
import { CombineEditor } from "./CombineEditor.tsx";
import { TryValue } from "./TryValue.tsx";

export interface FieldProps {
  form: FormSpec;
  fieldKey: string;
  field: Slot<FieldSpec>;
}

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

function Conditions({ form, fieldKey, field }: FieldProps): VNode {
  const when = orElse(at(field, "when"), {});
  const others = fieldSuggestions(form).filter(({ value }) => value !== fieldKey);
  const unused = others.find(({ value }) => !Object.hasOwn(when.value, value));
  return (
    <Fold title={t("options_key_when")} count={Object.keys(when.value).length} intro={t("options_whenIntro")}>
      <RecordEditor
        slot={when}
        addLabel={t("options_addCondition")}
        blank={[unused?.value ?? "field", form.dialect && form.dialect !== "formproof" ? "" : "required"]}
        keyLabel={t("options_whenField")}
        keySuggestions={others}
      >
        {(rules) => <RulesControl slot={rules} form={form} />}
      </RecordEditor>
    </Fold>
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

export function FieldEditor(props: FieldProps & { onRename: (key: string) => void; onRemove: () => void }): VNode {
  const { form, fieldKey, field, onRemove } = props;
  const mode = orElse(at(field, "mode"), "block");
  return (
    <div class="field-editor stack">
      <div class="field-main">
        <div class="stack">
          <h4>{t("options_key_rules")}</h4>
          <RulesControl slot={at(field, "rules")} form={form} />
          <Checkbox
            label={t("options_warnOnly")}
            disabled={field.readOnly}
            checked={mode.value === "warn"}
            onChange={(checked) => mode.set(checked ? "warn" : "block")}
          />
        </div>
        <TryValue form={form} fieldKey={fieldKey} field={field} />
      </div>
      <div>
        <Finding {...props} />
        <Reading {...props} />
        <Wording {...props} />
        <Conditions {...props} />
        <CombineEditor slot={orElse(at(field, "combine"), { fields: [], format: "" })} />
      </div>
      {!field.readOnly && (
        <div>
          <Button small variant="danger" icon="trash" onClick={onRemove}>
            {t("ui_remove", { name: fieldTitle(form, fieldKey) })}
          </Button>
        </div>
      )}
    </div>
  );
}
