import type { VNode } from "preact";
import { useState } from "preact/hooks";
import type { FormSpec } from "../../../model/profile.ts";
import { plural, t } from "../../../platform/i18n.ts";
import { Button, IconButton } from "../../../ui/Button.tsx";
import { useEditing } from "../context.ts";
import type { Slot } from "../draft/slot.ts";
import { Place } from "../parts/Place.tsx";
import { FieldList } from "./FieldList.tsx";
import { FormSettings } from "./FormSettings.tsx";
import { KnownFieldsContext, useFieldsOf } from "./known-fields.ts";
import { PasteRules } from "./PasteRules.tsx";
import { RulesFromRecords } from "./RulesFromRecords.tsx";
import { TryOnRecords } from "./TryOnRecords.tsx";

interface FormCardProps {
  form: Slot<FormSpec>;
  title: string;
  onAddForm: (form: FormSpec) => void;
  onRemove: () => void;
}

export function FormCard({ form, title, onAddForm, onRemove }: FormCardProps): VNode {
  const [dialog, setDialog] = useState<"paste" | "learn" | "try">();
  const known = useFieldsOf(useEditing().profile.sites, form.value);
  const { fields, dialect = "formproof" } = form.value;
  const count = Object.keys(fields).length;
  const close = (): void => setDialog(undefined);
  return (
    <KnownFieldsContext.Provider value={known}>
      <Place path={form.path}>
        <div class="card flush">
          <div class="form-head row">
            <h2>{title}</h2>
            <p class="muted small grow">{plural("options_fieldCount", count)}</p>
            {count > 0 && (
              <Button small variant="ghost" icon="play" onClick={() => setDialog("try")}>
                {t("options_tryOnRecords")}
              </Button>
            )}
            {!form.readOnly && <IconButton icon="trash" label={t("ui_remove", { name: title })} onClick={onRemove} />}
          </div>
          <FieldList form={form}>
            {dialect === "formproof" && (
              <Button variant="ghost" onClick={() => setDialog("learn")}>
                {t("options_rulesFromRecords")}
              </Button>
            )}
            <Button variant="ghost" onClick={() => setDialog("paste")}>
              {t("options_paste")}
            </Button>
          </FieldList>
          <div class="form-foot">
            <FormSettings form={form} />
          </div>
        </div>
        {dialog === "paste" && (
          <PasteRules form={form.value} onChange={form.set} onAddForm={onAddForm} onClose={close} />
        )}
        {dialog === "learn" && <RulesFromRecords form={form} onClose={close} />}
        {dialog === "try" && <TryOnRecords form={form.value} onClose={close} />}
      </Place>
    </KnownFieldsContext.Provider>
  );
}
