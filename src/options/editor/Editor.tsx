import type { ComponentChildren, VNode } from "preact";
import { useMemo, useRef, useState } from "preact/hooks";
import type { Profile } from "../../model/profile.ts";
import type { StoredProfile, StoreView } from "../../model/store.ts";
import { t } from "../../platform/i18n.ts";
import { Button } from "../../ui/Button.tsx";
import { askForAccess } from "../access/grants.ts";
import type { KeyPath } from "../changes/key-path.ts";
import { copyOf } from "../list/actions.ts";
import { focusHeading, Page } from "../shell/Page.tsx";
import { hrefOf, navigate } from "../shell/route.ts";
import { announce, clearToast } from "../shell/Toast.tsx";
import { exportProfile } from "../transfer/export.ts";
import { type Editing, EditingContext } from "./context.ts";
import { useDraft } from "./draft/use-draft.ts";
import { EditorTabs, type TabId, tabHolding } from "./EditorTabs.tsx";
import { AccessNotice, Conflict, ProblemSummary, SaveFailure } from "./notices.tsx";
import { goTo } from "./parts/Place.tsx";
import { draftProblems } from "./problems.ts";
import { SaveBar } from "./SaveBar.tsx";

interface EditorProps {
  initial: Profile;
  /** The profile as the store has it now. A new, a managed and a deleted profile have none. */
  stored?: StoredProfile;
  readOnly?: boolean;
  store: StoreView;
  /** A notice above the editor. */
  children?: ComponentChildren;
}

export function Editor({ initial, stored, readOnly = false, store, children }: EditorProps): VNode {
  const [tab, setTab] = useState<TabId>("rules");
  const [faultyText, setFaultyText] = useState<string>();
  const [wasRefused, setRefused] = useState(false);
  const [failure, setFailure] = useState<string>();
  const [sought, setSought] = useState<KeyPath>();
  const notices = useRef<HTMLDivElement>(null);
  const [heldTexts, setHeldTexts] = useState(0);
  const [discards, setDiscards] = useState(0);
  const draft = useDraft(initial, stored, faultyText !== undefined || heldTexts > 0);
  const profile = readOnly ? initial : draft.profile;
  const { base } = draft;
  const problems = useMemo(() => (wasRefused ? draftProblems(profile) : []), [wasRefused, profile]);

  function edit(changed: Profile | ((profile: Profile) => Profile)): void {
    clearToast();
    draft.setProfile(changed);
  }

  const undoable: Editing["undoable"] = (text, change) => {
    change();
    announce(text, () => edit(profile));
  };

  function holdText(): () => void {
    setHeldTexts((count) => count + 1);
    return () => setHeldTexts((count) => count - 1);
  }

  function keepFaultyText(text: string | undefined): void {
    setFaultyText(text);
    if (text === undefined) setFailure(undefined);
  }

  function seek(path: KeyPath): void {
    setTab(tabHolding(path));
    setSought([...path]);
    requestAnimationFrame(() => goTo(path));
  }

  function showTab(id: TabId): void {
    setTab(id);
    setSought(undefined);
  }

  function showNotices(reason?: string): void {
    setFailure(reason);
    requestAnimationFrame(() => notices.current?.focus());
  }

  async function save(version: Profile, over: StoredProfile | undefined): Promise<void> {
    clearToast();
    if (faultyText !== undefined) {
      showTab("json");
      return showNotices(t("options_faultyJson"));
    }
    const isRefused = draftProblems(version).length > 0;
    setRefused(isRefused);
    if (isRefused) return showNotices();
    askForAccess([version]);
    setFailure(undefined);
    const result = await draft.save(version, over);
    if ("conflict" in result) return showNotices();
    if ("failure" in result) return showNotices(result.failure);
    if ("nameTaken" in result) return showNotices(t("options_nameTaken", { name: result.nameTaken }));
    if (!over) navigate(hrefOf("profile", result.saved.id), { replace: true });
    announce(t("options_saved", { name: version.name }));
  }

  function discard(): void {
    draft.discard();
    if (heldTexts > 0) setDiscards(discards + 1);
    keepFaultyText(undefined);
    setRefused(false);
    clearToast();
    requestAnimationFrame(focusHeading);
  }

  const saved = readOnly ? initial : base?.profile;
  const exportButton = saved && (
    <Button icon="download" onClick={() => exportProfile(saved)}>
      {t("options_exportThis")}
    </Button>
  );
  return (
    <EditingContext.Provider value={{ profile, problems, sought, undoable, update: edit, holdText }}>
      <Page title={saved?.name ?? t("options_newProfile")} actions={exportButton} hasBackLink>
        <div ref={notices} class="notices stack" tabIndex={-1}>
          {draft.isStale && base && (
            <Conflict
              base={base.profile}
              theirs={stored}
              onKeepBoth={() => save(copyOf(profile, store), undefined)}
              onKeepMine={() => save(profile, stored)}
              onKeepTheirs={discard}
            />
          )}
          {failure && <SaveFailure reason={failure} />}
          <ProblemSummary onSeek={seek} />
          {saved && <AccessNotice profile={saved} />}
          {children}
        </div>
        <EditorTabs
          key={discards}
          profile={{ value: profile, path: [], readOnly, set: edit }}
          base={base}
          selected={tab}
          onSelect={showTab}
          faultyText={faultyText}
          onFaultyText={keepFaultyText}
        />
        {!readOnly && <SaveBar {...draft} isNew={!base} onSave={() => save(profile, base)} onDiscard={discard} />}
      </Page>
    </EditingContext.Provider>
  );
}
