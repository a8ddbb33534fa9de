import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { own } from "../../model/own.ts";
import type { Finding, Report } from "../../model/report.ts";
import { figure, t } from "../../platform/i18n.ts";
import { oneLine } from "../../reports/visible.ts";
import { Button } from "../../ui/Button.tsx";
import { TextArea } from "../../ui/fields.tsx";
import { FindingDetails } from "../findings/FindingDetails.tsx";
import { cardsOf } from "../findings/filter.ts";
import { GroupCard } from "../findings/GroupCard.tsx";
import { UndecidedList } from "../report/UndecidedList.tsx";
import { useOutline } from "../report/use-outline.ts";
import { usePortion } from "../shell/use-portion.tsx";
import { withFindings } from "./recording.ts";
import type { RecordingStore } from "./use-recording.ts";

interface FlowFindingsProps {
  /** With its states merged. */
  report: Report;
  store: RecordingStore;
  /** The recorded tab, and the name of the state that it is in. */
  live: { tabId: number; state: string | undefined } | undefined;
}

function ShowButton({ tabId, finding }: { tabId: number; finding: Finding }): VNode {
  const outline = useOutline(tabId);
  return (
    <Button small icon="eye" onClick={() => outline([finding.path, ...finding.related], { reveal: true })}>
      {t("popup_showInPage")}
    </Button>
  );
}

function Cards({
  title,
  findings,
  report,
  store,
  live,
}: FlowFindingsProps & { title?: string; findings: Finding[] }): VNode {
  const [open, setOpen] = useState<string>();
  // Two pages may have findings with one fingerprint, and a card tells its rows apart by that.
  const originals = new Map(findings.map((each) => [`${each.states?.[0]}\n${each.fingerprint}`, each]));
  const rows = [...originals].map(([fingerprint, each]) => ({ ...each, fingerprint }));
  const { shown, more, holder } = usePortion("group", cardsOf(rows), 40);

  function setNote({ fingerprint, states = [] }: Finding, note: string): void {
    store.change((recording) =>
      withFindings(recording, (each, { state }) =>
        each.fingerprint === fingerprint && states.includes(state) ? { ...each, note: note || undefined } : each,
      ),
    );
  }

  function details(row: Finding): VNode {
    const finding = originals.get(row.fingerprint) ?? row;
    const { screenshot, states = [], note = "" } = finding;
    return (
      <FindingDetails finding={finding} info={own(report.checks, finding.check)}>
        {screenshot && <img class="picture" src={screenshot} alt={t("flow_picture")} />}
        <p class="small">
          <span class="muted">{t("report_seenIn")}:</span> {states.map(oneLine).join(t("report_comma"))}
        </p>
        <TextArea label={t("report_note")} rows={2} value={note} onChange={(words) => setNote(finding, words)} />
        {live?.state !== undefined && states.includes(live.state) && (
          <div class="row">
            <ShowButton tabId={live.tabId} finding={finding} />
          </div>
        )}
      </FindingDetails>
    );
  }

  return (
    <section ref={holder} class="form-findings stack">
      <h2
        class={title ? "form-name" : "visually-hidden"}
      >{`${title ?? t("popup_findings")} (${figure(findings.length)})`}</h2>
      {shown.map((group) => (
        <GroupCard
          key={group.findings[0].fingerprint}
          group={group}
          info={own(report.checks, group.check)}
          open={open}
          onChoose={({ fingerprint }) => setOpen(fingerprint === open ? undefined : fingerprint)}
          details={details}
        />
      ))}
      {more}
    </section>
  );
}

export function FlowFindings(props: FlowFindingsProps): VNode {
  const { pages, fixed } = props.report;
  const findings = pages.flatMap((page) => page.findings);
  return (
    <>
      {fixed ? (
        <>
          <Cards {...props} title={t("report_new")} findings={findings.filter(({ baseline }) => !baseline)} />
          <Cards {...props} title={t("report_remaining")} findings={findings.filter(({ baseline }) => baseline)} />
          <section class="form-findings stack">
            <h2 class="form-name">{`${t("report_fixed")} (${figure(fixed.length)})`}</h2>
            <ul class="fixed small">
              {fixed.map(({ message }, index) => (
                <li key={index}>{oneLine(message)}</li>
              ))}
            </ul>
          </section>
        </>
      ) : findings.length > 0 ? (
        <Cards {...props} findings={findings} />
      ) : (
        <p class="nothing muted">{t("flow_clean")}</p>
      )}
      <UndecidedList undecided={pages.flatMap(({ undecided = [] }) => undecided)} />
    </>
  );
}
