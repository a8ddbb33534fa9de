import type { VNode } from "preact";
import type { CheckInfo, Finding } from "../../model/report.ts";
import { interfaceLanguage, t } from "../../platform/i18n.ts";
import type { FindingGroup } from "../../reports/groups.ts";
import { oneLine } from "../../reports/visible.ts";
import { Badge } from "../../ui/Badge.tsx";
import { Icon } from "../../ui/Icon.tsx";
import { TONE_ICONS } from "../../ui/tone.ts";
import { usePortion } from "../shell/use-portion.tsx";
import { SEVERITY_TONES } from "./severity.ts";

interface GroupCardProps {
  group: FindingGroup;
  info: CheckInfo | undefined;
  details: (finding: Finding) => VNode;
  /** The fingerprint of the finding whose details show. */
  open: string | undefined;
  onChoose: (finding: Finding) => void;
}

export function GroupCard({ group, info, open, onChoose, details }: GroupCardProps): VNode {
  const { check, severity, wcag, findings } = group;
  const { shown, more, holder } = usePortion("finding", findings, 10);
  const tone = SEVERITY_TONES[severity];
  return (
    <div ref={holder} class="group" data-tone={tone}>
      <div class="group-head">
        <Icon name={TONE_ICONS[tone]} />
        <h3 class="grow" data-portion="group" tabIndex={-1}>
          <span class="visually-hidden">{t(`popup_severity_${severity}`)}: </span>
          {info?.title ?? check}
          {findings.length > 1 && <span class="muted"> ×{findings.length.toLocaleString(interfaceLanguage())}</span>}
        </h3>
        {wcag.length > 0 ? <Badge tone={tone}>WCAG {wcag.join(", ")}</Badge> : <Badge>{t("popup_advice")}</Badge>}
      </div>
      <ul class="plain-list">
        {shown.map((finding) => (
          <li key={finding.fingerprint}>
            <button
              type="button"
              class="finding"
              data-portion="finding"
              aria-expanded={finding.fingerprint === open}
              onClick={() => onChoose(finding)}
            >
              <span class="grow">{oneLine(finding.message)}</span>
              <Icon name={finding.fingerprint === open ? "chevronUp" : "chevronDown"} />
            </button>
            {finding.fingerprint === open && details(finding)}
          </li>
        ))}
      </ul>
      {more}
    </div>
  );
}
