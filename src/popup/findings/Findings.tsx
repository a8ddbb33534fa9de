import type { VNode } from "preact";
import { useMemo, useState } from "preact/hooks";
import { placeOf } from "../../model/ignores.ts";
import type { Finding } from "../../model/report.ts";
import type { TabAudit } from "../../model/requests/audit.ts";
import { plural, t } from "../../platform/i18n.ts";
import { Button } from "../../ui/Button.tsx";
import { EmptyState } from "../../ui/EmptyState.tsx";
import { formName } from "../report/form-name.ts";
import type { Outline } from "../report/use-outline.ts";
import { usePortion } from "../shell/use-portion.tsx";
import { Filters } from "./Filters.tsx";
import { FindingDetails } from "./FindingDetails.tsx";
import { applyFilter, type Filter, groupByForm, NO_FILTER } from "./filter.ts";
import { GroupCard } from "./GroupCard.tsx";
import { IgnoredList } from "./IgnoredList.tsx";
import type { SetIgnored } from "./use-ignores.ts";

interface FindingsProps {
  audit: TabAudit;
  outline: Outline;
  onIgnore: SetIgnored;
}

export function Findings({ audit, outline, onIgnore }: FindingsProps): VNode {
  const { page, checks } = audit;
  const [filter, setFilter] = useState(NO_FILTER);
  /** What is outlined in the page: one finding, which is also the open one, or all that pass the filter. */
  const [chosen, setChosen] = useState<{ fingerprint: string } | "all">();
  const passing = useMemo(() => applyFilter(page.findings, checks, filter), [audit, filter]);
  const groups = useMemo(() => groupByForm(passing), [passing]);
  const { shown, more, holder } = usePortion("group", groups, 40);
  const open = typeof chosen === "object" ? chosen.fingerprint : undefined;

  function choose(finding: Finding): void {
    const closing = finding.fingerprint === open;
    setChosen(closing ? undefined : finding);
    void outline(closing ? [] : [finding.path, ...finding.related]);
  }

  function ignore(finding: Finding, reach: "finding" | "check"): void {
    const { check, fingerprint } = finding;
    setChosen(undefined);
    void outline([]);
    void onIgnore(reach === "check" ? { check } : { check, fingerprint, place: placeOf(finding, page) }, true);
  }

  function toggleAll(): void {
    const clearing = chosen === "all";
    setChosen(clearing ? undefined : "all");
    void outline(clearing ? [] : passing.map(({ path }) => path), { reveal: !clearing });
  }

  function changeFilter(next: Filter): void {
    setFilter(next);
    if (chosen === "all") void outline(applyFilter(page.findings, checks, next).map(({ path }) => path));
  }

  const details = (finding: Finding): VNode => (
    <FindingDetails finding={finding} info={checks[finding.check]}>
      <div class="row">
        <Button small icon="eye" onClick={() => outline([finding.path, ...finding.related], { reveal: true })}>
          {t("popup_showInPage")}
        </Button>
        <Button small variant="ghost" onClick={() => ignore(finding, "finding")}>
          {t("popup_ignoreFinding")}
        </Button>
        <Button small variant="ghost" title={finding.check} onClick={() => ignore(finding, "check")}>
          {t("popup_ignoreCheck")}
        </Button>
      </div>
    </FindingDetails>
  );

  const ignored = <IgnoredList audit={audit} onIgnore={onIgnore} />;
  if (page.findings.length === 0) {
    return (
      <>
        <EmptyState icon="success" tone="success" title={t("popup_cleanTitle")}>
          {t("popup_cleanText")}
        </EmptyState>
        {ignored}
      </>
    );
  }
  return (
    <>
      <Filters findings={page.findings} filter={filter} onChange={changeFilter}>
        <Button small icon="eye" aria-pressed={chosen === "all"} onClick={toggleAll}>
          {t("popup_outlineAll")}
        </Button>
      </Filters>
      <p role="status" class={passing.length > 0 ? "visually-hidden" : "nothing muted"}>
        {filter !== NO_FILTER && plural("popup_matching", passing.length)}
      </p>
      <div ref={holder} class="stack">
        {[...Map.groupBy(shown, ({ form }) => form)].map(([form, placed]) => (
          <section key={form} class="form-findings stack">
            <h2 class="form-name">{formName(page.forms, form)}</h2>
            {placed.map(({ group }) => (
              <GroupCard
                key={group.findings[0].fingerprint}
                group={group}
                info={checks[group.check]}
                open={open}
                onChoose={choose}
                details={details}
              />
            ))}
          </section>
        ))}
        {more}
      </div>
      {ignored}
    </>
  );
}
