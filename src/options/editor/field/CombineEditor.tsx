import type { VNode } from "preact";
import type { FieldSpec } from "../../../model/profile.ts";
import { t } from "../../../platform/i18n.ts";
import { Fold } from "../../shell/Fold.tsx";
import { at, type Slot } from "../draft/slot.ts";
import { LinesControl, TextControl } from "../parts/controls.tsx";

function dashedFormat(fields: string[]): string {
  return fields.map((_, index) => `{${index}}`).join("-");
}

export function CombineEditor({ slot }: { slot: Slot<NonNullable<FieldSpec["combine"]>> }): VNode {
  const { fields, format } = slot.value;

  // The format follows the parts until the user writes one.
  function setFields(changed: string[]): void {
    slot.set({ fields: changed, format: format === dashedFormat(fields) ? dashedFormat(changed) : format });
  }

  return (
    <Fold title={t("options_key_combine")} count={fields.length} intro={t("options_combineIntro")}>
      <div class="columns">
        <LinesControl code slot={{ ...at(slot, "fields"), set: setFields }} hint={t("options_combineFieldsHint")} />
        <TextControl code slot={at(slot, "format")} hint={t("options_formatHint")} />
      </div>
    </Fold>
  );
}
