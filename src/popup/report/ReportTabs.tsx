import type { VNode } from "preact";
import { useState } from "preact/hooks";
import type { TabAudit } from "../../model/requests/audit.ts";
import type { TabProbe } from "../../model/requests/probe.ts";
import { interfaceLanguage, t } from "../../platform/i18n.ts";
import { Badge } from "../../ui/Badge.tsx";
import { EmptyState } from "../../ui/EmptyState.tsx";
import { Tabs } from "../../ui/Tabs.tsx";
import { type EmptyRequired, FieldTable } from "../fields/FieldTable.tsx";
import { Findings } from "../findings/Findings.tsx";
import type { SetIgnored } from "../findings/use-ignores.ts";
import { ProbePanel } from "../probing/ProbePanel.tsx";
import { NotChecked } from "./NotChecked.tsx";
import { UndecidedList } from "./UndecidedList.tsx";
import { useOutline } from "./use-outline.ts";

interface ReportTabsProps {
  tabId: number;
  audit: TabAudit;
  emptyRequired: EmptyRequired;
  onIgnore: SetIgnored;
  onProbe: (probe: TabProbe) => void;
  onAccess: () => void;
  onEdited: () => void;
}

function counted(label: string, count: number): VNode {
  return (
    <>
      {label} <Badge>{count.toLocaleString(interfaceLanguage())}</Badge>
    </>
  );
}

export function ReportTabs({
  tabId,
  audit,
  emptyRequired,
  onIgnore,
  onProbe,
  onAccess,
  onEdited,
}: ReportTabsProps): VNode {
  const [selected, select] = useState<"findings" | "fields" | "probe">("findings");
  const outline = useOutline(tabId);
  const { forms, findings, skipped } = audit.page;
  const fieldCount = forms.reduce((sum, { fields }) => sum + fields.length, 0);
  const notChecked = <NotChecked skipped={skipped} onAccess={onAccess} />;
  const noForms = fieldCount === 0 && (
    <EmptyState icon="form" tone="neutral" title={t(skipped.length > 0 ? "popup_noFormsRead" : "popup_noForms")}>
      {t("popup_noFormsText")}
    </EmptyState>
  );
  const findingList = <Findings audit={audit} outline={outline} onIgnore={onIgnore} />;

  if (noForms) {
    return (
      <div class="panel stack">
        {notChecked}
        {noForms}
        {findings.length + audit.ignored.length > 0 && findingList}
      </div>
    );
  }
  const tabs = [
    { id: "findings", label: counted(t("popup_findings"), findings.length) },
    { id: "fields", label: counted(t("popup_fields"), fieldCount) },
    { id: "probe", label: t("popup_probe") },
  ] as const;
  // Panels are hidden rather than removed, so that filters stay set and a running probe is not cut off.
  return (
    <Tabs label={t("popup_views")} tabs={tabs} selected={selected} onSelect={select}>
      <div class="panel stack" hidden={selected !== "findings"}>
        {notChecked}
        {findingList}
        <UndecidedList undecided={audit.page.undecided} />
      </div>
      {selected === "fields" && <FieldTable forms={forms} outline={outline} emptyRequired={emptyRequired} />}
      <div class="panel" hidden={selected !== "probe"}>
        <ProbePanel tabId={tabId} isShowing={selected === "probe"} onEdited={onEdited} onResult={onProbe} />
      </div>
    </Tabs>
  );
}
