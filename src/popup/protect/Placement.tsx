import type { VNode } from "preact";
import type { PlacedDraft } from "../../model/draft.ts";
import { t } from "../../platform/i18n.ts";

import { Segmented } from "../../ui/toggles.tsx";
import type { Plan } from "./plan.ts";
import { siteChoices } from "./sites.ts";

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
  const { section, whole } = siteChoices(draft.form.url);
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
      {plan.site && section && (
        <Segmented
          label={t("picker_where")}
          hint={plan.site}
          value={plan.site}
          options={[
            { value: section, label: t("picker_section") },
            { value: whole, label: t("picker_wholeSite") },
          ]}
          onChange={(site) => onChange({ site })}
        />
      )}
    </div>
  );
}
