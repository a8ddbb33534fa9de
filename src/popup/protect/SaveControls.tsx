import type { VNode } from "preact";
import type { Plan } from "../../model/draft.ts";
import { t } from "../../platform/i18n.ts";
import { knowsSave } from "../../profiles/drafting/plan.ts";
import { oneLine } from "../../reports/visible.ts";
import { Button } from "../../ui/Button.tsx";
import { Notice } from "../../ui/Notice.tsx";
import { Checkbox } from "../../ui/toggles.tsx";

interface SaveControlsProps {
  plan: Plan;
  onChange: (part: Partial<Plan>) => void;
  onShow: () => void;
}

export function SaveControls({ plan, onChange, onShow }: SaveControlsProps): VNode {
  const { buttons, keys } = plan;
  return (
    <>
      <fieldset class="card">
        <legend>{t("picker_saveControls")}</legend>
        <div class="choices">
          {buttons.map((button, index) => (
            <Checkbox
              key={button.selector}
              label={oneLine(button.name)}
              checked={button.ticked}
              onChange={(ticked) => onChange({ buttons: buttons.with(index, { ...button, ticked }) })}
            />
          ))}
          {keys.map((key) => (
            <Checkbox
              key={key}
              label={key}
              checked
              onChange={() => onChange({ keys: keys.filter((other) => other !== key) })}
            />
          ))}
        </div>
        <Button small icon="eye" class="show-save" onClick={onShow}>
          {t("picker_showSave")}
        </Button>
      </fieldset>
      {!knowsSave(plan) && <Notice tone="warning">{t("picker_noSave")}</Notice>}
    </>
  );
}
