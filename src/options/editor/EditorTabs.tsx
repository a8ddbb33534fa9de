import type { VNode } from "preact";
import { useErrorBoundary } from "preact/hooks";
import { errorMessage } from "../../model/error.ts";
import type { Profile } from "../../model/profile.ts";
import type { StoredProfile } from "../../model/store.ts";
import { t } from "../../platform/i18n.ts";
import { Notice } from "../../ui/Notice.tsx";
import { Tabs } from "../../ui/Tabs.tsx";
import type { KeyPath } from "../changes/key-path.ts";
import { focusHeading } from "../shell/Page.tsx";
import type { Slot } from "./draft/slot.ts";
import { HistoryTab } from "./HistoryTab.tsx";
import { JsonTab } from "./json/JsonTab.tsx";
import { FaultyJson } from "./notices.tsx";
import { RulesTab } from "./RulesTab.tsx";
import { SharedTab } from "./SharedTab.tsx";

const TAB_IDS = ["rules", "shared", "json", "history"] as const;
export type TabId = (typeof TAB_IDS)[number];

export function tabHolding([key]: KeyPath): TabId {
  return ["lists", "customRules", "remotes", "messages"].includes(String(key)) ? "shared" : "rules";
}

interface EditorTabsProps {
  profile: Slot<Profile>;
  base: StoredProfile | undefined;
  selected: TabId;
  onSelect: (id: TabId) => void;
  faultyText: string | undefined;
  onFaultyText: (text: string | undefined) => void;
}

function Panel({ profile, base, selected, onSelect, faultyText, onFaultyText }: EditorTabsProps): VNode {
  // A fault in one tab must not take the unsaved edits with it.
  const [fault] = useErrorBoundary();

  function showJson(): void {
    onSelect("json");
    focusHeading();
  }

  function dropJson(): void {
    onFaultyText(undefined);
    focusHeading();
  }

  if (fault) return <Notice tone="error">{t("options_failed", { reason: errorMessage(fault) })}</Notice>;
  if (selected === "json") return <JsonTab profile={profile} faultyText={faultyText} onFaultyText={onFaultyText} />;
  if (faultyText !== undefined) return <FaultyJson onShow={showJson} onDrop={dropJson} />;
  if (selected === "history" && base) return <HistoryTab base={base} profile={profile} />;
  return selected === "shared" ? <SharedTab profile={profile} /> : <RulesTab profile={profile} />;
}

export function EditorTabs(props: EditorTabsProps): VNode {
  const { base, selected, onSelect } = props;
  const tabs = TAB_IDS.filter((id) => base || id !== "history").map((id) => ({ id, label: t(`options_tab_${id}`) }));
  return (
    <Tabs label={t("options_tabs")} tabs={tabs} selected={selected} onSelect={onSelect}>
      <div class="editor-panel stack">
        <Panel key={selected} {...props} />
      </div>
    </Tabs>
  );
}
