import type { ComponentChildren, VNode } from "preact";
import { useEffect, useMemo, useRef, useState } from "preact/hooks";
import { identityOf, type KeptPlan, type PlacedDraft, type Plan } from "../../model/draft.ts";
import { plural, t } from "../../platform/i18n.ts";
import { send } from "../../platform/send.ts";
import { countRules, keptOf, knowsSave, resumedPlan, storedForm } from "../../profiles/drafting/plan.ts";
import { Button } from "../../ui/Button.tsx";
import { Notice } from "../../ui/Notice.tsx";
import { Checkbox } from "../../ui/toggles.tsx";
import { useFeedback } from "../shell/feedback.tsx";
import { handOverTo, shownSave } from "../shell/surface.ts";
import { FieldRules } from "./FieldRules.tsx";
import { Outcome } from "./Outcome.tsx";
import { Placement } from "./Placement.tsx";
import { SaveControls } from "./SaveControls.tsx";
import { type TurnedOn, turnOn } from "./turn-on.ts";

const SHOWN = { learnt: "picker_learnt", missed: "picker_missed", elsewhere: "picker_elsewhere" } as const;

interface ReviewProps {
  tabId: number;
  draft: PlacedDraft;
  onLeave: () => void;
  /** A way to choose another form. */
  children?: ComponentChildren;
}

/** Shows a draft in plain words, to be changed and turned on. After a pick, it shows only what that concerns. */
export function Review({ tabId, draft, onLeave, children }: ReviewProps): VNode {
  const { attempt, say } = useFeedback();
  const [plans, setPlans] = useState(new Map<PlacedDraft, Plan>());
  const [busy, setBusy] = useState(false);
  const [saved, setSaved] = useState<TurnedOn>();
  const heading = useRef<HTMLHeadingElement>(null);
  useEffect(() => heading.current?.focus(), []);

  const start = useMemo(() => resumedPlan(draft), [draft]);
  const plan = plans.get(draft) ?? start;
  const { picked, leftOut, undrawnTabs, hasMarkupRules } = draft.form;
  const identity = identityOf(draft.form);
  const keep = (kept: KeptPlan): Promise<void> => attempt(() => send("keepPlan", { tabId, plan: kept }));
  // The fields of this tab are gone from the page once the user has opened the next.
  useEffect(() => void (undrawnTabs.length > 0 && !picked && keep(keptOf(draft, plan))), [draft]);
  const isKnown = storedForm(draft) !== undefined;
  const pickedKey = picked && "field" in picked ? picked.field : undefined;
  const isButtonPick = picked !== undefined && pickedKey === undefined;
  const ruleCount = countRules(plan);
  const byPlace = [...plan.fields, ...plan.buttons].filter((part) => part.byPlace).map(({ name }) => name);
  const title = pickedKey !== undefined ? "picker_fieldTitle" : isButtonPick ? "picker_buttonTitle" : "popup_protect";

  function change(part: Partial<Plan>): void {
    const changed = { ...plan, ...part };
    setPlans(new Map(plans).set(draft, changed));
    void keep(keptOf(draft, changed));
  }

  async function showSave(): Promise<void> {
    await send("watchSave", { tabId, frameId: draft.frameId, identity });
    await handOverTo(tabId);
  }

  async function save(): Promise<void> {
    if (ruleCount === 0 && !plan.pageRules && !isKnown) return say({ text: t("picker_tickOne") });
    setBusy(true);
    await attempt(async () => setSaved(await turnOn(tabId, draft, plan)));
    setBusy(false);
  }

  if (saved) return <Outcome tabId={tabId} {...saved} hasSave={knowsSave(plan)} onDone={onLeave} />;
  const saveControls = <SaveControls plan={plan} onChange={change} onShow={() => attempt(showSave)} />;
  const savesFirst = isButtonPick || shownSave !== undefined;
  return (
    <>
      <main tabIndex={-1}>
        <div class="panel review stack">
          <div>
            <h2 ref={heading} tabIndex={-1}>
              {t(title)}
            </h2>
            <p class="muted small">
              {t(isButtonPick ? "picker_buttonIntro" : isKnown ? "picker_knownIntro" : "picker_intro")}
            </p>
          </div>
          {children}
          {shownSave ? (
            <Notice tone={shownSave === "learnt" ? "success" : "warning"}>{t(SHOWN[shownSave])}</Notice>
          ) : (
            draft.kept && <Notice>{t("picker_resumed")}</Notice>
          )}
          {savesFirst && saveControls}
          {!(isButtonPick && isKnown) && plan.fields.length > 0 && (
            <FieldRules fields={plan.fields} only={pickedKey} onChange={(fields) => change({ fields })} />
          )}
          {leftOut > 0 && !picked && <Notice tone="warning">{plural("picker_leftOut", leftOut)}</Notice>}
          {undrawnTabs.length > 0 && !picked && (
            <Notice>{t("picker_undrawnTabs", { names: undrawnTabs.join(", ") })}</Notice>
          )}
          {byPlace.length > 0 && <Notice tone="warning">{t("picker_byPlace", { names: byPlace.join(", ") })}</Notice>}
          {hasMarkupRules && pickedKey === undefined && (
            <Checkbox
              label={t("picker_pageRules")}
              hint={t("picker_pageRulesHint")}
              checked={plan.pageRules}
              onChange={(pageRules) => change({ pageRules })}
            />
          )}
          {!savesFirst && !(picked && isKnown) && saveControls}
          <Placement draft={draft} plan={plan} onChange={change} />
        </div>
      </main>
      <footer class="action-bar row">
        <Button variant="primary" icon="shield" busy={busy} onClick={save}>
          {t(isKnown ? "picker_saveChanges" : "picker_turnOn")}
        </Button>
        <Button onClick={() => keep({ identity }).then(onLeave)}>{t("ui_cancel")}</Button>
        <p class="at-end muted small">{plural("picker_ruleCount", ruleCount)}</p>
      </footer>
    </>
  );
}
