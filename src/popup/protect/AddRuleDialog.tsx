import type { VNode } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";
import type { DraftField, DraftRule } from "../../model/draft.ts";
import { t, translate } from "../../platform/i18n.ts";
import { checkProfile } from "../../profiles/check.ts";
import { RULES } from "../../rules/catalog/index.ts";
import { takesFormula, writeRules } from "../../rules/syntax.ts";
import { Button } from "../../ui/Button.tsx";
import { Dialog } from "../../ui/Dialog.tsx";
import { Notice } from "../../ui/Notice.tsx";
import { type Known, type RuleInfo, ruleHelp, ruleTitle } from "../../ui/rules/catalog.ts";
import { RuleArguments } from "../../ui/rules/RuleArguments.tsx";
import { RuleChooser } from "../../ui/rules/RuleChooser.tsx";

/** A remote check needs an address and a list its entries, which are set in the editor. */
const OFFERED = RULES.filter(({ params }) => !params.some(({ type }) => type === "remote" || type === "list"));

interface AddRuleDialogProps {
  field: DraftField;
  known: Known;
  /** Gets all of the field's rules. */
  onAdd: (rules: DraftRule[]) => void;
  onClose: () => void;
}

function problemWith({ key, name }: DraftField, rules: DraftRule[]): string | undefined {
  const own = rules.filter(({ name, ticked }) => ticked && OFFERED.some((offered) => offered.name === name));
  const profile = { name, sites: ["*"], forms: [{ fields: { [key]: { rules: writeRules(own) } } }] };
  return checkProfile(profile, translate)[0]?.message;
}

export function AddRuleDialog({ field, known, onAdd, onClose }: AddRuleDialogProps): VNode {
  const [rule, setRule] = useState<RuleInfo>();
  const [args, setArgs] = useState<string[]>([]);
  const [problem, setProblem] = useState<string>();
  const body = useRef<HTMLDivElement>(null);
  useEffect(() => body.current?.querySelector<HTMLElement>("input, textarea, select")?.focus(), [rule]);

  function add({ name }: RuleInfo, given: string[]): void {
    const rules = [
      ...field.rules.filter((other) => other.name !== name || takesFormula(name)),
      { name, args: given, ticked: true },
    ];
    const found = problemWith(field, rules);
    setProblem(found);
    if (found) return;
    onAdd(rules);
    onClose();
  }

  function choose(chosen: RuleInfo | undefined): void {
    setArgs([]);
    setProblem(undefined);
    if (chosen?.params.length === 0) add(chosen, []);
    else setRule(chosen);
  }

  return (
    <Dialog title={t("picker_addRuleTo", { name: field.name })} onClose={onClose}>
      <div ref={body} class="stack">
        {problem && <Notice tone="error">{problem}</Notice>}
        {rule ? (
          <form
            class="stack"
            onSubmit={(event) => {
              event.preventDefault();
              add(rule, args);
            }}
          >
            <p>
              <strong>{ruleTitle(rule)}</strong> <span class="muted">{ruleHelp(rule)}</span>
            </p>
            <RuleArguments rule={rule} args={args} known={known} onChange={setArgs} />
            <div class="row">
              <Button type="submit" variant="primary">
                {t("ui_addRule")}
              </Button>
              <Button onClick={() => choose(undefined)}>{t("picker_otherRule")}</Button>
            </div>
          </form>
        ) : (
          <RuleChooser catalog={OFFERED} onChoose={choose} />
        )}
      </div>
    </Dialog>
  );
}
