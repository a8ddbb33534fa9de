import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { CHECKS } from "../../audit/catalog.ts";
import { describeChecks, SEVERITIES } from "../../model/report.ts";
import { t, translate } from "../../platform/i18n.ts";
import { Badge } from "../../ui/Badge.tsx";
import { Button } from "../../ui/Button.tsx";
import { SearchField } from "../../ui/SearchField.tsx";
import { searchFor } from "../../ui/search.ts";
import { Switch } from "../../ui/toggles.tsx";

interface CheckSettingsProps {
  disabled: string[];
  readOnly: boolean;
  onChange: (disabled: string[]) => void;
}

export function CheckSettings({ disabled, readOnly, onChange }: CheckSettingsProps): VNode {
  const [query, setQuery] = useState("");
  const ids = CHECKS.map(({ id }) => id);
  const texts = describeChecks(ids, translate);
  const matches = searchFor(query);
  const found = CHECKS.filter(({ id, wcag }) => matches(id, texts[id]?.title, texts[id]?.why, ...wcag));
  const count = ids.filter((id) => !disabled.includes(id)).length;

  return (
    <div class="card flush">
      <div class="card-head">
        <h2>{t("options_checks")}</h2>
        <p class="muted">{t("options_checksIntro")}</p>
      </div>
      <div class="list-tools row">
        <SearchField class="search" label={t("options_searchChecks")} value={query} onChange={setQuery} />
        <div class="row">
          <p class="muted small">{t("options_checksOn", { count, total: ids.length })}</p>
          <Button small disabled={readOnly} onClick={() => onChange([])}>
            {t("options_allChecksOn")}
          </Button>
        </div>
      </div>
      {SEVERITIES.map((severity) => {
        const checks = found.filter((check) => check.severity === severity);
        if (checks.length === 0) return null;
        return (
          <fieldset key={severity} class="checks">
            <legend>{t(`options_checks_${severity}`)}</legend>
            <ul class="plain-list rows">
              {checks.map(({ id, wcag }) => (
                <li key={id} class="row">
                  <Switch
                    label={texts[id]?.title}
                    hint={texts[id]?.why}
                    disabled={readOnly}
                    checked={!disabled.includes(id)}
                    onChange={(on) => onChange(on ? disabled.filter((other) => other !== id) : [...disabled, id])}
                  />
                  <Badge>{wcag.length > 0 ? `WCAG ${wcag.join(", ")}` : t("options_advice")}</Badge>
                </li>
              ))}
            </ul>
          </fieldset>
        );
      })}
      {found.length === 0 && <p class="card-part muted">{t("ui_nothingMatches", { query })}</p>}
    </div>
  );
}
