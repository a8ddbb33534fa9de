import type { VNode } from "preact";
import { useLayoutEffect, useState } from "preact/hooks";
import type { FormSpec } from "../../../model/profile.ts";
import { shortened } from "../../../model/text.ts";
import { figure, plural, t } from "../../../platform/i18n.ts";
import { MAX_FIELDS } from "../../../profiles/limits.ts";
import type { Learnt, LearntRule } from "../../../records/learn/index.ts";
import type { RuleCall } from "../../../rules/syntax.ts";
import { Button } from "../../../ui/Button.tsx";
import { Dialog } from "../../../ui/Dialog.tsx";
import { Notice } from "../../../ui/Notice.tsx";
import { FieldSelect } from "../../../ui/rules/FieldSelect.tsx";
import { ruleSummary } from "../../../ui/rules/summary.ts";
import { Checkbox } from "../../../ui/toggles.tsx";
import { Exceptions } from "../../records/Exceptions.tsx";
import type { Job } from "../../records/jobs.ts";
import { RecordFile } from "../../records/RecordFile.tsx";
import { useJob } from "../../records/use-job.ts";
import { Paged } from "../../shell/Paged.tsx";
import { useEditing } from "../context.ts";
import type { Slot } from "../draft/slot.ts";
import { useKnownFields } from "./known-fields.ts";
import { type Adoption, adopt, fieldNamed, rulesOf } from "./learnt.ts";

const LONGEST_SUMMARY = 200;

interface ColumnProps {
  form: FormSpec;
  proposals: LearntRule[];
  adoption: Adoption;
  onChange: (adoption: Adoption) => void;
}

function isNew({ name }: RuleCall, form: FormSpec, key: string): boolean {
  return !rulesOf(form, key).some((rule) => rule.name === name);
}

function Column({ form, proposals, adoption, onChange }: ColumnProps): VNode {
  const { fields } = useKnownFields();
  const { header, key, rules } = adoption;
  const all = proposals.map(({ rule }) => rule);

  // A range is read in the format that `numeric` sets, so the two come and go together.
  function tick(rule: RuleCall, isOn: boolean): void {
    const format = all.find(({ name, args }) => name === "numeric" && args.length > 0);
    const isOnNumber = ({ name }: RuleCall): boolean => name === "between" || name === "max_decimals";
    const goesWith = (other: RuleCall): boolean =>
      other === rule || (isOn ? other === format && isOnNumber(rule) : rule === format && isOnNumber(other));
    onChange({ ...adoption, rules: all.filter((other) => (goesWith(other) ? isOn : rules.includes(other))) });
  }

  function evidence({ rule, passes, tried, rival }: LearntRule): string {
    const notes = [
      t("options_passes", { count: figure(passes), total: figure(tried) }),
      rival && t("options_rival", { rule: ruleSummary(rival) }),
      rule.name === "unique" && t("options_uniqueInFiles"),
      !isNew(rule, form, key) && t("options_hasSuchRule"),
    ];
    return notes.filter(Boolean).join(" ");
  }

  return (
    <li>
      <fieldset class="learnt-column">
        <legend class="item-title">{header}</legend>
        <div class="stack">
          {proposals.map((proposal) => (
            <div key={proposal.rule.name}>
              <Checkbox
                label={shortened(ruleSummary(proposal.rule), LONGEST_SUMMARY)}
                hint={evidence(proposal)}
                disabled={!isNew(proposal.rule, form, key)}
                checked={rules.includes(proposal.rule) && isNew(proposal.rule, form, key)}
                onChange={(isOn) => tick(proposal.rule, isOn)}
              />
              <Exceptions exceptions={proposal.exceptions} count={proposal.tried - proposal.passes} />
            </div>
          ))}
          {proposals.length === 0 && <p class="muted small">{t("options_noRuleFits")}</p>}
        </div>
        {proposals.length > 0 && (
          <div class="stack">
            <FieldSelect
              label={t("options_forField")}
              none={t("options_aNewField")}
              fields={fields}
              value={key}
              onChange={(chosen) => onChange({ ...adoption, key: chosen })}
            />
          </div>
        )}
      </fieldset>
    </li>
  );
}

/** Proposes each column's rules from an export of past records. Only those that are ticked are kept. */
export function RulesFromRecords({ form, onClose }: { form: Slot<FormSpec>; onClose: () => void }): VNode {
  const { undoable } = useEditing();
  const { fields } = useKnownFields();
  const [job, setJob] = useState<Job>();
  const [adoptions, setAdoptions] = useState<Adoption[]>([]);
  const state = useJob<Learnt>(job);
  const { records = 0, isPartial, columns = [] } = state.result ?? {};
  const count = adoptions.flatMap(({ key, rules }) => rules.filter((rule) => isNew(rule, form.value, key))).length;
  const adopted = adopt(form.value, adoptions);
  const isFull = Object.keys(adopted.fields).length > MAX_FIELDS;

  useLayoutEffect(() => {
    setAdoptions(columns.map(({ header }) => ({ header, key: fieldNamed(header, fields), rules: [] })));
  }, [state.result]);

  function tickSure(): void {
    const isSure = ({ passes, tried, rival }: LearntRule): boolean => passes === tried && !rival;
    const sure = (proposals: LearntRule[]): LearntRule[] =>
      (proposals.some(({ rival }) => rival)
        ? proposals.filter(({ rule }) => rule.name === "required")
        : proposals
      ).filter(isSure);
    setAdoptions(
      adoptions.map((each, index) => ({ ...each, rules: sure(columns[index]?.rules ?? []).map(({ rule }) => rule) })),
    );
  }

  function add(): void {
    undoable(plural("options_rulesAdded", count), () => form.set(adopted));
    onClose();
  }

  const actions = state.result && (
    <>
      <Button onClick={tickSure}>{t("options_tickSure")}</Button>
      <Button variant="primary" disabled={count === 0 || isFull} onClick={add}>
        {count > 0 ? plural("options_addRules", count) : t("options_addTicked")}
      </Button>
    </>
  );
  return (
    <Dialog wide title={t("options_rulesFromRecords")} onClose={onClose} actions={actions}>
      <p class="muted">
        {t("options_learnIntro")} {t("options_neverStored")}
      </p>
      <RecordFile task={{ do: "learn" }} job={job} state={state} onJob={setJob} />
      <div class="stack" role="status">
        {state.result && (
          <Notice tone={isPartial ? "warning" : "info"}>
            {isPartial ? t("options_learntPartly", { count: figure(records) }) : plural("options_learntFrom", records)}
          </Notice>
        )}
        {isFull && <Notice tone="warning">{t("options_formFull", { limit: MAX_FIELDS })}</Notice>}
      </div>
      {state.result && (
        <Paged items={adoptions} class="boxed-list evidence">
          {(adoption, index) => (
            <Column
              key={adoption.header}
              form={form.value}
              proposals={columns[index]?.rules ?? []}
              adoption={adoption}
              onChange={(changed) => setAdoptions(adoptions.with(index, changed))}
            />
          )}
        </Paged>
      )}
    </Dialog>
  );
}
