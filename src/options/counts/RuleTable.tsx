import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { ruleIdOf } from "../../model/counts.ts";
import { figure, t } from "../../platform/i18n.ts";
import { withRuleMode } from "../../profiles/rule-mode.ts";
import { Badge } from "../../ui/Badge.tsx";
import { Button } from "../../ui/Button.tsx";
import { Icon } from "../../ui/Icon.tsx";
import { saveOver } from "../list/actions.ts";
import { ShowMore } from "../shell/Paged.tsx";
import { announce } from "../shell/Toast.tsx";
import { MODE_TONES } from "../wording/modes.ts";
import type { CountedRule } from "./rules.ts";
import { mostFirst, SERIES, type Series } from "./series.ts";

const PAGE_SIZE = 50;

function ModeCell({ rule: { mode, own, title } }: { rule: CountedRule }): VNode {
  const wanted = mode === "warn" ? "block" : "warn";
  const switched = own && withRuleMode(own.stored.profile, own.place, wanted);
  const action = t(wanted === "block" ? "counts_startBlocking" : "counts_onlyWarn");

  async function change(): Promise<void> {
    const saved = own && switched && (await saveOver(own.stored, switched));
    if (saved)
      announce(t(wanted === "block" ? "counts_blocksNow" : "counts_warnsNow", { name: title }), () =>
        saveOver(saved, own.stored.profile),
      );
  }

  return (
    <td>
      <div class="row">
        {mode && <Badge tone={MODE_TONES[mode]}>{t(`options_mode_${mode}`)}</Badge>}
        {switched && (
          <Button small aria-label={`${action}: ${title}`} onClick={change}>
            {action}
          </Button>
        )}
      </div>
    </td>
  );
}

export function RuleTable({ rules }: { rules: CountedRule[] }): VNode {
  const [order, setOrder] = useState<Series>(SERIES[0]);
  const [limit, setLimit] = useState(PAGE_SIZE);
  return (
    <div class="card stack">
      <div>
        <h2>{t("counts_allRules")}</h2>
        <p class="muted small">{t("counts_explained")}</p>
      </div>
      <div class="scrolls">
        <table class="records counted">
          <thead>
            <tr>
              <th scope="col">{t("counts_rule")}</th>
              {SERIES.map((series) => (
                <th key={series.id} scope="col" class="figure" aria-sort={series === order ? "descending" : undefined}>
                  <button type="button" class="link" onClick={() => setOrder(series)}>
                    {series === order && <Icon name="chevronDown" />}
                    {t(series.label)}
                  </button>
                </th>
              ))}
              <th scope="col">{t("options_key_mode")}</th>
            </tr>
          </thead>
          <tbody>
            {mostFirst(rules, order)
              .slice(0, limit)
              .map((rule) => (
                <tr key={ruleIdOf(rule)}>
                  <th scope="row">
                    {rule.title}
                    <span class="muted">{rule.where}</span>
                  </th>
                  {SERIES.map(({ id, of }) => (
                    <td key={id} class="figure">
                      {figure(of(rule))}
                    </td>
                  ))}
                  <ModeCell rule={rule} />
                </tr>
              ))}
          </tbody>
        </table>
      </div>
      <ShowMore shown={limit} total={rules.length} onMore={() => setLimit(limit + PAGE_SIZE)} />
    </div>
  );
}
