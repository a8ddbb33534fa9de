import type { VNode } from "preact";
import type { DraftButton } from "../../model/draft.ts";
import { t } from "../../platform/i18n.ts";
import { oneLine } from "../../reports/visible.ts";
import { Notice } from "../../ui/Notice.tsx";
import { Checkbox } from "../../ui/toggles.tsx";

interface SaveControlsProps {
  buttons: DraftButton[];
  onChange: (buttons: DraftButton[]) => void;
}

export function SaveControls({ buttons, onChange }: SaveControlsProps): VNode {
  return (
    <>
      {buttons.length > 0 && (
        <fieldset class="card">
          <legend>{t("picker_saveControls")}</legend>
          <div class="choices">
            {buttons.map((button, index) => (
              <Checkbox
                key={button.selector}
                label={oneLine(button.name)}
                checked={button.ticked}
                onChange={(ticked) => onChange(buttons.with(index, { ...button, ticked }))}
              />
            ))}
          </div>
        </fieldset>
      )}
      {!buttons.some(({ ticked }) => ticked) && <Notice tone="warning">{t("picker_noSave")}</Notice>}
    </>
  );
}
