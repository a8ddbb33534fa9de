import type { VNode } from "preact";
import { useId, useState } from "preact/hooks";
import { freeKey } from "../../../model/own.ts";
import type { FieldEntry, FormSpec } from "../../../model/profile.ts";
import { t } from "../../../platform/i18n.ts";
import { Button } from "../../../ui/Button.tsx";
import { Dialog } from "../../../ui/Dialog.tsx";
import { TextField } from "../../../ui/fields.tsx";
import { fieldOptions } from "../../../ui/rules/FieldSelect.tsx";
import { Segmented } from "../../../ui/toggles.tsx";
import { useKnownFields } from "./known-fields.ts";

type FindBy = "label" | "key";

const LABELS = { label: "options_key_label", key: "options_fieldKey" } as const;

function keyFor(label: string, form: FormSpec): string {
  const words = label.toLowerCase().match(/[\p{L}\p{M}\p{N}]+/gu) ?? ["field"];
  return freeKey(form.fields, words.join("_"));
}

interface AddFieldProps {
  form: FormSpec;
  onAdd: (key: string, entry: FieldEntry) => void;
  onClose: () => void;
}

export function AddField({ form, onAdd, onClose }: AddFieldProps): VNode {
  const [findBy, setFindBy] = useState<FindBy>("label");
  const [text, setText] = useState("");
  const [error, setError] = useState<string>();
  const formId = useId();
  const inPage = useKnownFields().fields.filter(({ key }) => !Object.hasOwn(form.fields, key));

  function add(event: Event): void {
    event.preventDefault();
    const name = text.trim();
    if (!name) setError(t("options_addFieldEmpty"));
    else if (findBy === "label") onAdd(keyFor(name, form), { label: name, rules: "" });
    else if (Object.hasOwn(form.fields, name)) setError(t("options_addFieldTaken"));
    else onAdd(name, "");
  }

  function change(typed: string): void {
    setText(typed);
    setError(undefined);
  }

  const actions = (
    <>
      <Button onClick={onClose}>{t("ui_cancel")}</Button>
      <Button variant="primary" type="submit" form={formId}>
        {t("options_add")}
      </Button>
    </>
  );
  return (
    <Dialog title={t("options_addField")} onClose={onClose} actions={actions}>
      <form id={formId} class="stack" onSubmit={add}>
        <Segmented
          label={t("options_findBy")}
          options={[
            { value: "label", label: t("options_findByLabel") },
            { value: "key", label: t("options_findByKey") },
          ]}
          value={findBy}
          onChange={setFindBy}
        />
        <TextField
          autofocus
          label={t(LABELS[findBy])}
          hint={t(findBy === "label" ? "options_addFieldHint" : "options_fieldKeyHint")}
          code={findBy === "key"}
          error={error}
          value={text}
          onChange={change}
        />
        {inPage.length === 0 && <p class="muted small">{t("options_addFieldTip")}</p>}
        {inPage.length > 0 && (
          <fieldset>
            <legend class="field-label">{t("options_fieldsInPage")}</legend>
            <div class="row page-fields">
              {fieldOptions(inPage).map(({ value, label }) => (
                <Button key={value} small onClick={() => onAdd(value, "")}>
                  {label}
                </Button>
              ))}
            </div>
          </fieldset>
        )}
      </form>
    </Dialog>
  );
}
