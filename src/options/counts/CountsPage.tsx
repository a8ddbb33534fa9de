import type { VNode } from "preact";
import { useEffect, useMemo, useState } from "preact/hooks";
import { DAYS_KEPT, dayOf } from "../../counts/ledger.ts";
import { countsCsv } from "../../counts/table.ts";
import { merged, totalsByRule } from "../../counts/totals.ts";
import type { DayCount } from "../../model/counts.ts";
import type { StoreView } from "../../model/store.ts";
import { plural, t } from "../../platform/i18n.ts";
import { send } from "../../platform/send.ts";
import { Button, IconButton } from "../../ui/Button.tsx";
import { download } from "../../ui/download.ts";
import { EmptyState } from "../../ui/EmptyState.tsx";
import { FileButton } from "../../ui/FileButton.tsx";
import { Select } from "../../ui/fields.tsx";
import { Notice } from "../../ui/Notice.tsx";
import { Confirm } from "../shell/Confirm.tsx";
import { focusHeading, Page } from "../shell/Page.tsx";
import { afterWrite } from "../shell/store.ts";
import { announce, announceFailure } from "../shell/Toast.tsx";
import { DayChart, Ranking } from "./Charts.tsx";
import { RuleTable } from "./RuleTable.tsx";
import { describeRules } from "./rules.ts";
import { SERIES } from "./series.ts";
import { type Export, useExports } from "./use-exports.ts";

const PERIODS = [7, 30, DAYS_KEPT];

function MergedFile({ file: { fileName, counts, problem }, onRemove }: { file: Export; onRemove: () => void }): VNode {
  function remove(): void {
    onRemove();
    focusHeading();
  }
  const button = <IconButton small icon="close" label={t("ui_remove", { name: fileName })} onClick={remove} />;
  return problem ? (
    <Notice tone="error" title={t("counts_refused", { file: fileName })} actions={button}>
      {problem}
    </Notice>
  ) : (
    <p class="row merged-file small">
      {fileName} <span class="muted">{plural("counts_rows", counts.length)}</span> {button}
    </p>
  );
}

/** The period ends today, or on the latest day of a colleague who is in a time zone ahead. */
function daysOf(period: number, counts: DayCount[]): string[] {
  const now = new Date();
  const last = counts.some(({ day }) => day === dayOf(now, -1)) ? -1 : 0;
  return Array.from({ length: period - last }, (_, index) => dayOf(now, period - 1 - index));
}

function Figures({ all, store }: { all: DayCount[]; store: StoreView }): VNode {
  const [period, setPeriod] = useState(30);
  const [chosen, choose] = useState("");
  const profiles = [...new Set(all.map(({ profile }) => profile))].sort();
  const profile = profiles.includes(chosen) ? chosen : "";
  const days = daysOf(period, all);
  const inPeriod = new Set(days);
  const ofProfile = all.filter((count) => !profile || count.profile === profile);
  const counts = ofProfile.filter(({ day }) => inPeriod.has(day));
  const rules = describeRules(totalsByRule(counts), store);
  const browsers = new Set(counts.map(({ source }) => source)).size;
  const outside = ofProfile.length - counts.length;
  return (
    <>
      <div class="row count-filters">
        <Select
          label={t("counts_period")}
          value={String(period)}
          options={PERIODS.map((count) => ({ value: String(count), label: t("counts_lastDays", { count }) }))}
          onChange={(value) => setPeriod(Number(value))}
        />
        <Select
          label={t("counts_profile")}
          value={profile}
          options={[
            { value: "", label: t("options_allProfiles") },
            ...profiles.map((value) => ({ value, label: value })),
          ]}
          onChange={choose}
        />
        <p class="muted small" aria-live="polite">
          {plural("counts_browsers", browsers)} {outside > 0 && plural("counts_outside", outside)}
        </p>
      </div>
      <div class="columns">
        <Ranking title={t("counts_catchMost")} series={SERIES[0]} rules={rules} />
        <Ranking title={t("counts_overriddenMost")} series={SERIES[1]} rules={rules} />
      </div>
      <DayChart counts={counts} days={days} />
      {rules.length > 0 && <RuleTable rules={rules} />}
    </>
  );
}

export function CountsPage({ store }: { store: StoreView }): VNode {
  const [own, setOwn] = useState<DayCount[]>();
  const [isClearing, setClearing] = useState(false);
  const { exports, isReading, add, remove } = useExports();
  useEffect(() => void send("readCounts").then(setOwn, announceFailure), [store]);
  const all = useMemo(() => merged([...(own ?? []), ...exports.flatMap(({ counts }) => counts)]), [own, exports]);

  function clear(): void {
    setClearing(false);
    void afterWrite(send("clearCounts"), () => {
      focusHeading();
      announce(t("counts_cleared"));
    });
  }

  const save = (): void => download(`formproof-counts-${dayOf(new Date())}.csv`, countsCsv(all), "text/csv");
  const actions = (
    <>
      <FileButton multiple label={t("counts_merge")} accept=".csv,.xlsx" onChosen={add} />
      <Button icon="download" disabled={all.length === 0} onClick={save}>
        {t("counts_export")}
      </Button>
      <Button icon="trash" disabled={!own?.length} onClick={() => setClearing(true)}>
        {t("counts_clear")}
      </Button>
    </>
  );
  return (
    <Page title={t("counts_title")} intro={t("counts_intro")} actions={actions}>
      {exports.length > 0 && (
        <div class="row merged-files" aria-busy={isReading}>
          {exports.map((file, index) => (
            <MergedFile key={index} file={file} onRemove={() => remove(file)} />
          ))}
        </div>
      )}
      {all.length > 0 && <Figures all={all} store={store} />}
      {own && all.length === 0 && (
        <div class="card">
          <EmptyState icon="shield" title={t("counts_emptyTitle")}>
            {t("counts_emptyHelp")}
          </EmptyState>
        </div>
      )}
      {isClearing && (
        <Confirm
          title={t("counts_clearTitle")}
          confirm={t("counts_clear")}
          onConfirm={clear}
          onCancel={() => setClearing(false)}
        >
          {t("counts_clearHelp")}
        </Confirm>
      )}
    </Page>
  );
}
