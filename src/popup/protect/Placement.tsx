import type { VNode } from "preact";
import type { PlacedDraft, Plan } from "../../model/draft.ts";
import { t } from "../../platform/i18n.ts";
import { wholeSite } from "../../profiles/drafting/sites.ts";
import { Segmented } from "../../ui/toggles.tsx";

interface PlacementProps {
  draft: PlacedDraft;
  plan: Plan;
  onChange: (part: Partial<Plan>) => void;
}

function homeText({ home }: PlacedDraft): string {
  if ("newName" in home) return t("picker_newProfile", { name: home.newName });
  const { name, mode } = home.stored.profile;
  return t(mode === "off" ? "picker_joinsOff" : "picker_joins", { name });
}

/** Where the rules apply, how strictly, and which profile keeps them. */
export function Placement({ draft, plan, onChange }: PlacementProps): VNode {
  const { url, sites } = draft.form;
  const whole = wholeSite(new URL(url));
  // A profile's sites hold for all its forms, so they are chosen here only for a new one.
  const hasChoice = "newName" in draft.home && !sites.includes(whole);
  return (
    <div class="card stack">
      <Segmented
        label={t("picker_mode")}
        hint={homeText(draft)}
        value={plan.mode}
        options={[
          { value: "block", label: t("picker_block") },
          { value: "warn", label: t("picker_warn"), tone: "warning" },
        ]}
        onChange={(mode) => onChange({ mode })}
      />
      {hasChoice && (
        <Segmented
          label={t("picker_where")}
          hint={plan.sites.join(", ")}
          value={plan.sites.includes(whole) ? "whole" : "alike"}
          options={[
            { value: "alike", label: t("picker_section") },
            { value: "whole", label: t("picker_wholeSite") },
          ]}
          onChange={(choice) => onChange({ sites: choice === "whole" ? [whole] : sites })}
        />
      )}
    </div>
  );
}
