import type { VNode } from "preact";
import { TIDY_STEPS, type TidyStep } from "../../../model/profile.ts";
import { t } from "../../../platform/i18n.ts";
import { Checkbox } from "../../../ui/toggles.tsx";
import { Fold } from "../../shell/Fold.tsx";
import type { Slot } from "../draft/slot.ts";

const OPPOSITES: Partial<Record<TidyStep, TidyStep>> = { upper: "lower", lower: "upper" };

export function Tidying({ slot }: { slot: Slot<TidyStep[]> }): VNode {
  function tick(step: TidyStep, isOn: boolean): void {
    const others = slot.value.filter((other) => other !== step && !(isOn && other === OPPOSITES[step]));
    slot.set(isOn ? [...others, step] : others);
  }

  return (
    <Fold title={t("options_key_tidy")} count={slot.value.length} intro={t("options_tidyIntro")}>
      <div class="option-boxes">
        {TIDY_STEPS.map((step) => (
          <Checkbox
            key={step}
            label={t(`options_tidy_${step}`)}
            disabled={slot.readOnly}
            checked={slot.value.includes(step)}
            onChange={(isOn) => tick(step, isOn)}
          />
        ))}
      </div>
    </Fold>
  );
}
