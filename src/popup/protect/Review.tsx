import type { ComponentChildren, VNode } from "preact";
import { useEffect, useMemo, useRef, useState } from "preact/hooks";
import type { PlacedDraft } from "../../model/draft.ts";
import type { StoredProfile } from "../../model/store.ts";
import { plural, t } from "../../platform/i18n.ts";
import { Button } from "../../ui/Button.tsx";
import { Notice } from "../../ui/Notice.tsx";
import { Checkbox } from "../../ui/toggles.tsx";
import { useFeedback } from "../shell/feedback.tsx";
import { FieldRules } from "./FieldRules.tsx";
import { Outcome } from "./Outcome.tsx";
import { Placement } from "./Placement.tsx";
import { type Plan, startPlan, storedForm, writeProfile } from "./plan.ts";
import { SaveControls } from "./SaveControls.tsx";
import { turnOn } from "./turn-on.ts";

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
  const [saved, setSaved] = useState<StoredProfile>();
  const heading = useRef<HTMLHeadingElement>(null);
  useEffect(() => heading.current?.focus(), []);

  const start = useMemo(() => startPlan(draft), [draft]);
  const plan = plans.get(draft) ?? start;
  const change = (part: Partial<Plan>): void => setPlans(new Map(plans).set(draft, { ...plan, ...part }));
  const { picked, leftOut, hasMarkupRules } = draft.form;
  const isKnown = storedForm(draft) !== undefined;
  const pickedKey = picked && "field" in picked ? picked.field : undefined;
  const isButtonPick = picked !== undefined && pickedKey === undefined;
  const ruleCount = plan.fields.flatMap(({ rules }) => rules).filter(({ ticked }) => ticked).length;
  const title = pickedKey !== undefined ? "picker_fieldTitle" : isButtonPick ? "picker_buttonTitle" : "popup_protect";

  async function save(): Promise<void> {
    if (ruleCount === 0 && !plan.pageRules && !isKnown) return say({ text: t("picker_tickOne") });
    setBusy(true);
    await attempt(async () => setSaved(await turnOn(draft, writeProfile(draft, plan))));
    setBusy(false);
  }

  if (saved)
    return <Outcome tabId={tabId} saved={saved} hasSave={plan.buttons.some(({ ticked }) => ticked)} onDone={onLeave} />;
  const saveControls = <SaveControls buttons={plan.buttons} onChange={(buttons) => change({ buttons })} />;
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
          {isButtonPick && saveControls}
          {!(isButtonPick && isKnown) && (
            <FieldRules fields={plan.fields} only={pickedKey} onChange={(fields) => change({ fields })} />
          )}
          {leftOut > 0 && !picked && <Notice tone="warning">{plural("picker_leftOut", leftOut)}</Notice>}
          {hasMarkupRules && pickedKey === undefined && (
            <Checkbox
              label={t("picker_pageRules")}
              hint={t("picker_pageRulesHint")}
              checked={plan.pageRules}
              onChange={(pageRules) => change({ pageRules })}
            />
          )}
          {!isButtonPick && !(picked && isKnown) && saveControls}
          <Placement draft={draft} plan={plan} onChange={change} />
        </div>
      </main>
      <footer class="action-bar row">
        <Button variant="primary" icon="shield" busy={busy} onClick={save}>
          {t(isKnown ? "picker_saveChanges" : "picker_turnOn")}
        </Button>
        <Button onClick={onLeave}>{t("ui_cancel")}</Button>
        <p class="at-end muted small">{plural("picker_ruleCount", ruleCount)}</p>
      </footer>
    </>
  );
}
