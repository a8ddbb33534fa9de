import type { VNode } from "preact";
import { totalOf } from "../../counts/totals.ts";
import type { DayCount, Tally } from "../../model/counts.ts";
import { figure, interfaceLanguage, t } from "../../platform/i18n.ts";
import type { CountedRule } from "./rules.ts";
import { mostFirst, SERIES, type Series, sizeOf } from "./series.ts";

const RANKED = 5;

function share(part: number, whole: number): string {
  return `${(100 * part) / whole}%`;
}

function inWords(tally: Tally): string {
  return SERIES.map(({ label, of }) => `${t(label)}: ${figure(of(tally))}`).join(", ");
}

export function Ranking({ title, series, rules }: { title: string; series: Series; rules: CountedRule[] }): VNode {
  const top = mostFirst(rules, series)
    .filter((rule) => series.of(rule) > 0)
    .slice(0, RANKED);
  const most = Math.max(...top.map(series.of));
  return (
    <div class="card stack">
      <h2>{title}</h2>
      {top.length === 0 ? (
        <p class="muted">{t("counts_noneYet")}</p>
      ) : (
        <ol class="plain-list stack ranking">
          {top.map((rule, index) => (
            <li key={index}>
              <span title={rule.where}>{rule.title}</span>
              <span class="muted">
                {t("counts_ofBlocks", {
                  count: figure(series.of(rule)),
                  total: figure(Math.max(rule.blocked, series.of(rule))),
                })}
              </span>
              <span class="bar" data-series={series.id} style={{ width: share(series.of(rule), most) }} />
            </li>
          ))}
        </ol>
      )}
    </div>
  );
}

export function DayChart({ counts, days }: { counts: DayCount[]; days: string[] }): VNode {
  const byDay = Map.groupBy(counts, ({ day }) => day);
  const totals = days.map((day) => totalOf(byDay.get(day) ?? []));
  const most = Math.max(1, ...totals.map(sizeOf));
  const calendar = new Intl.DateTimeFormat(interfaceLanguage(), { dateStyle: "medium", timeZone: "UTC" });
  const dateAt = (index: number): string => calendar.format(new Date(days.at(index) ?? 0));
  const whole = totalOf(counts);
  return (
    <div class="card stack">
      <h2>{t("counts_byDay")}</h2>
      <ul class="plain-list row legend small">
        {SERIES.map(({ id, label, of }) => (
          <li key={id}>
            <span data-series={id} /> {t(label)} <strong>{figure(of(whole))}</strong>
          </li>
        ))}
      </ul>
      <div>
        <p class="muted small">{t("counts_most", { count: figure(most) })}</p>
        <div class="days" role="img" aria-label={`${dateAt(0)} – ${dateAt(-1)}. ${inWords(whole)}`}>
          {totals.map((total, index) => (
            <div key={days[index]} title={`${dateAt(index)}. ${inWords(total)}`}>
              {SERIES.map(
                ({ id, of }) =>
                  of(total) > 0 && <span key={id} data-series={id} style={{ height: share(of(total), most) }} />,
              )}
            </div>
          ))}
        </div>
        <p class="row axis muted small">
          <span>{dateAt(0)}</span>
          <span>{dateAt(-1)}</span>
        </p>
      </div>
    </div>
  );
}
