import type { VNode } from "preact";
import { useState } from "preact/hooks";
import type { DraftField, DraftRule } from "../../model/draft.ts";
import { t } from "../../platform/i18n.ts";
import { oneLine } from "../../reports/visible.ts";
import { Button } from "../../ui/Button.tsx";
import type { Known } from "../../ui/rules/catalog.ts";
import { ruleSummary } from "../../ui/rules/summary.ts";
import { Checkbox } from "../../ui/toggles.tsx";
import { usePortion } from "../shell/use-portion.tsx";
import { AddRuleDialog } from "./AddRuleDialog.tsx";

interface FieldRulesProps {
  fields: DraftField[];
  /** The key of the one field to show. */
  only?: string;
  onChange: (fields: DraftField[]) => void;
}

function inWords(rule: DraftRule, known: Known): string {
  const isPagePattern = rule.name === "regex" && rule.args[0]?.endsWith(")$/v");
  return isPagePattern ? t("picker_pagePattern") : oneLine(ruleSummary(rule, known));
}

export function FieldRules({ fields, only, onChange }: FieldRulesProps): VNode {
  const [adding, setAdding] = useState<DraftField>();
  const listed = only === undefined ? fields : fields.filter(({ key }) => key === only);
  const { shown, more, holder } = usePortion("draft", listed, 60);
  const titled = fields.map(({ key, name }) => ({ key, title: name }));
  const knownTo = ({ key }: DraftField): Known => ({ own: key, rowKey: key, fields: titled });
  const setRules = (field: DraftField, rules: DraftRule[]): void =>
    onChange(fields.map((other) => (other === field ? { ...field, rules } : other)));

  return (
    <div ref={holder} class="draft-fields">
      {shown.map((field) => (
        <fieldset key={field.key} class="draft-field">
          <legend>{oneLine(field.name)}</legend>
          <div class="choices">
            {field.rules.map((rule, index) => (
              <Checkbox
                key={index}
                label={inWords(rule, knownTo(field))}
                checked={rule.ticked}
                onChange={(ticked) => setRules(field, field.rules.with(index, { ...rule, ticked }))}
              />
            ))}
          </div>
          <Button
            small
            variant="ghost"
            icon="plus"
            data-portion="draft"
            aria-haspopup="dialog"
            onClick={() => setAdding(field)}
          >
            {t("ui_addRule")}
            <span class="visually-hidden">: {field.name}</span>
          </Button>
        </fieldset>
      ))}
      {more}
      {adding && (
        <AddRuleDialog
          field={adding}
          known={knownTo(adding)}
          onAdd={(rules) => setRules(adding, rules)}
          onClose={() => setAdding(undefined)}
        />
      )}
    </div>
  );
}
