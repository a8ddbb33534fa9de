import type { ComponentChildren, VNode } from "preact";
import type { FieldSpec, FormSpec } from "../../../model/profile.ts";
import { shortened } from "../../../model/text.ts";
import { t } from "../../../platform/i18n.ts";
import { adviceOn } from "../../../profiles/advice.ts";
import { Badge } from "../../../ui/Badge.tsx";
import { Icon } from "../../../ui/Icon.tsx";
import { ruleSummaries } from "../../wording/titles.ts";
import { useProblem } from "../context.ts";
import type { Slot } from "../draft/slot.ts";
import { titleIn, useKnownFields } from "../form/known-fields.ts";
import { Place } from "../parts/Place.tsx";

const LONGEST_SUMMARY = 70;

interface FieldRowProps {
  form: FormSpec;
  fieldKey: string;
  field: Slot<FieldSpec>;
  onToggle: () => void;
  /** The field's editor, while it is open. */
  children: ComponentChildren;
}

export function FieldRow({ form, fieldKey, field, onToggle, children }: FieldRowProps): VNode {
  const { rules, mode, when } = field.value;
  const { fields } = useKnownFields();
  const summaries = ruleSummaries(rules, form.dialect, { own: fieldKey, fields });
  const problem = useProblem(field.path);
  return (
    <li class="field-row">
      <h3>
        <button type="button" class="field-toggle" aria-expanded={Boolean(children)} onClick={onToggle}>
          <Icon name="chevronRight" />
          <span class="field-name">{titleIn(fields, fieldKey)}</span>{" "}
          <span class="field-rules row">
            {problem && (
              <Badge tone="error" icon="error">
                {t("options_hasProblem")}
              </Badge>
            )}
            {!problem && adviceOn(form, fieldKey).some(({ mended }) => mended) && (
              <Badge tone="warning" icon="warning">
                {t("options_hasAdvice")}
              </Badge>
            )}
            {summaries.map((summary, index) => (
              <Badge key={index}>{shortened(summary, LONGEST_SUMMARY)}</Badge>
            ))}
            {summaries.length === 0 && <span class="muted small">{t("options_noRules")}</span>}
            {when && <Badge tone="info">{t("options_conditional")}</Badge>}
            {mode === "warn" && <Badge tone="warning">{t("options_mode_warn")}</Badge>}
          </span>
        </button>
      </h3>
      {children && <Place path={field.path}>{children}</Place>}
    </li>
  );
}
