import type { VNode } from "preact";
import { useState } from "preact/hooks";
import type { FormSpec } from "../../../model/profile.ts";
import { plural, t } from "../../../platform/i18n.ts";
import { Button, IconButton } from "../../../ui/Button.tsx";
import type { Slot } from "../draft/slot.ts";
import { Place } from "../parts/Place.tsx";
import { FieldList } from "./FieldList.tsx";
import { FormSettings } from "./FormSettings.tsx";
import { PasteRules } from "./PasteRules.tsx";

interface FormCardProps {
  form: Slot<FormSpec>;
  title: string;
  onAddForm: (form: FormSpec) => void;
  onRemove: () => void;
}

export function FormCard({ form, title, onAddForm, onRemove }: FormCardProps): VNode {
  const [pasting, setPasting] = useState(false);
  return (
    <Place path={form.path}>
      <div class="card flush">
        <div class="form-head row">
          <h2>{title}</h2>
          <p class="muted small grow">{plural("options_fieldCount", Object.keys(form.value.fields).length)}</p>
          {!form.readOnly && <IconButton icon="trash" label={t("ui_remove", { name: title })} onClick={onRemove} />}
        </div>
        <FieldList form={form}>
          <Button variant="ghost" onClick={() => setPasting(true)}>
            {t("options_paste")}
          </Button>
        </FieldList>
        <div class="form-foot">
          <FormSettings form={form} />
        </div>
      </div>
      {pasting && (
        <PasteRules form={form.value} onChange={form.set} onAddForm={onAddForm} onClose={() => setPasting(false)} />
      )}
    </Place>
  );
}
