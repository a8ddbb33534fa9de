import type { ComponentChildren, VNode } from "preact";
import { type Finding, SEVERITIES, type Severity } from "../../model/report.ts";
import { plural, t } from "../../platform/i18n.ts";
import { Select, TextField } from "../../ui/fields.tsx";
import { Icon } from "../../ui/Icon.tsx";
import { TONE_ICONS } from "../../ui/tone.ts";
import type { Filter } from "./filter.ts";
import { SEVERITY_TONES } from "./severity.ts";

const KINDS = ["all", "wcag", "advice"] as const;

interface FiltersProps {
  findings: Finding[];
  filter: Filter;
  onChange: (filter: Filter) => void;
  children: ComponentChildren;
}

/** The summary by severity, whose counts are also its filters. */
export function Filters({ findings, filter, onChange, children }: FiltersProps): VNode {
  const bySeverity = Object.groupBy(findings, ({ severity }) => severity);

  function toggle(severity: Severity): void {
    const others = filter.severities.filter((chosen) => chosen !== severity);
    onChange({ ...filter, severities: filter.severities.includes(severity) ? others : [...others, severity] });
  }

  return (
    <div class="filters">
      <fieldset class="severities">
        <legend class="visually-hidden">{t("popup_filterSeverity")}</legend>
        {SEVERITIES.map((severity) => (
          <button
            key={severity}
            type="button"
            class="severity"
            data-tone={bySeverity[severity] ? SEVERITY_TONES[severity] : "neutral"}
            aria-pressed={filter.severities.includes(severity)}
            onClick={() => toggle(severity)}
          >
            <Icon name={TONE_ICONS[SEVERITY_TONES[severity]]} />
            {plural(`popup_count_${severity}`, bySeverity[severity]?.length ?? 0)}
          </button>
        ))}
      </fieldset>
      <div class="filter-row row">
        <TextField
          type="search"
          class="search"
          label={t("popup_searchFindings")}
          hideLabel
          placeholder={t("popup_search")}
          value={filter.words}
          onChange={(words) => onChange({ ...filter, words })}
        />
        <Select
          label={t("popup_filterKind")}
          hideLabel
          value={filter.kind}
          options={KINDS.map((kind) => ({ value: kind, label: t(`popup_kind_${kind}`) }))}
          onChange={(kind) => onChange({ ...filter, kind })}
        />
        {children}
      </div>
    </div>
  );
}
