import type { VNode } from "preact";
import type { KnownField } from "../../../model/known-field.ts";
import { t } from "../../../platform/i18n.ts";
import {
  type Amount,
  type Clause,
  NO_AMOUNT,
  type Operand,
  RELATIONS,
  type Relation,
  SIGNS,
} from "../../../rules/formula/sentence.ts";
import { SHOWN_SIGNS } from "../../../rules/formula/wording.ts";
import { starsIn } from "../../../rules/keys.ts";
import { Select, TextField } from "../../fields.tsx";
import { choicesOf, type Known } from "../catalog.ts";
import { FieldSelect, fieldOptions } from "../FieldSelect.tsx";

const ALL_RELATIONS = [...Object.keys(RELATIONS), "filled", "empty"] as Relation[];

interface Option {
  value: string;
  label: string;
  group?: string;
}

interface OperandMenuProps {
  label: string;
  operand: Operand;
  /** Whose value is `is:value`. Those with nothing after the colon are typed. */
  options: Option[];
  isDate?: boolean;
  readOnly: boolean | undefined;
  onChange: (operand: Operand) => void;
  /** For an option that is no operand. */
  onOther?: (value: string) => void;
}

function OperandMenu({ label, operand, options, isDate, readOnly, onChange, onOther }: OperandMenuProps): VNode {
  const { is, value } = operand;
  const exact = `${is}:${value}`;
  const isListed = options.some((option) => option.value === exact);
  const isTyped = (is === "number" || is === "text") && (!isListed || value === "");
  const chosen = isTyped ? `${is}:` : exact;
  const stray = options.some((option) => option.value === chosen)
    ? []
    : [{ value: chosen, label: isTyped ? t(`ui_operand_${is}`) : value || t("ui_chooseField") }];

  function choose(id: string): void {
    const colon = id.indexOf(":");
    if (colon < 0) onOther?.(id);
    else onChange({ is: id.slice(0, colon) as Operand["is"], value: id.slice(colon + 1) });
  }

  return (
    <>
      <Select
        hideLabel
        label={label}
        disabled={readOnly}
        options={[...stray, ...options]}
        value={chosen}
        onChange={choose}
      />
      {isTyped && (
        <TextField
          hideLabel
          class="typed"
          label={t("ui_valueOf", { label })}
          type={is === "text" && isDate ? "date" : "text"}
          readOnly={readOnly}
          value={value}
          onChange={(text) => onChange({ is, value: text })}
        />
      )}
    </>
  );
}

function asOptions(fields: readonly KnownField[]): Option[] {
  return fieldOptions(fields).map(({ value, label }) => ({ value: `field:${value}`, label, group: t("ui_fields") }));
}

interface ClauseMenusProps {
  clause: Clause;
  known: Known;
  readOnly: boolean | undefined;
  onChange: (clause: Clause) => void;
}

function AmountMenus({ clause, known, readOnly, onChange }: ClauseMenusProps): VNode {
  const { key, relation, amount } = clause;
  const { over, first, step } = amount;
  const set = (change: Partial<Amount>): void => onChange({ ...clause, amount: { ...amount, ...change } });
  const isEquality = relation === "equal" || relation === "unequal";
  const isColumn = (field: KnownField): boolean => starsIn(field.key) > starsIn(known.rowKey ?? field.key);
  const fields = asOptions(known.fields.filter((field) => over || (field.key !== key && !isColumn(field))));
  const number = { value: "number:", label: t("ui_operand_number") };
  const choices = isEquality ? (choicesOf(known, key) ?? []) : [];
  const totals = (["sum", "count"] as const).map((value) => ({ value, label: t(`formula_${value}`, { amount: "…" }) }));
  const starts = [
    number,
    { value: "text:", label: t(isEquality ? "ui_operand_text" : "ui_operand_date") },
    { value: "today:", label: t("ruleText_today") },
    ...totals,
    ...choices.map(({ value, text }) => ({ value: `text:${value}`, label: text, group: t("ui_options") })),
    ...fields,
  ];
  const column: Operand = { is: "field", value: known.fields.find((field) => /\*|\[\]/.test(field.key))?.key ?? "" };
  const start = (first: Operand): void =>
    onChange({ ...clause, amount: { first, step: first.is === "text" ? undefined : step } });
  const total = (value: string): void =>
    onChange({ ...clause, amount: { over: value as Amount["over"], first: over ? first : column } });
  const menu = { readOnly, label: t("ui_amount"), options: starts, onChange: start, onOther: total };
  return (
    <>
      {over ? (
        <Select
          hideLabel
          label={menu.label}
          disabled={readOnly}
          options={[number, ...totals]}
          value={over}
          onChange={(value) => (value === number.value ? onChange({ ...clause, amount: NO_AMOUNT }) : total(value))}
        />
      ) : (
        <OperandMenu {...menu} operand={first} isDate={!isEquality} />
      )}
      {over && (
        <OperandMenu
          readOnly={readOnly}
          label={t("ui_inEachRow")}
          options={fields}
          operand={first}
          onChange={(operand) => set({ first: operand })}
        />
      )}
      {(step || (first.is !== "text" && first.is !== "number" && over !== "count")) && (
        <Select
          hideLabel
          label={t("ui_sign")}
          disabled={readOnly}
          options={[
            { value: "", label: t("ui_noSign") },
            ...SIGNS.map((value) => ({ value, label: SHOWN_SIGNS[value] })),
          ]}
          value={step?.sign ?? ""}
          onChange={(sign) => set({ step: sign ? { sign, operand: step?.operand ?? NO_AMOUNT.first } : undefined })}
        />
      )}
      {step && (
        <OperandMenu
          readOnly={readOnly}
          label={t("ui_secondAmount")}
          options={[number, ...fields]}
          operand={step.operand}
          onChange={(operand) => set({ step: { ...step, operand } })}
        />
      )}
    </>
  );
}

/** "Total", "equals", "the sum of", "Quantity", "×", "Price" */
export function ClauseMenus(props: ClauseMenusProps): VNode {
  const { clause, known, readOnly, onChange } = props;
  const { key, relation } = clause;

  function chooseField(chosen: string): void {
    const [choice] = choicesOf(known, chosen) ?? [];
    const amount: Amount = choice ? { first: { is: "text", value: choice.value } } : clause.amount;
    onChange({ ...clause, key: chosen, amount });
  }

  return (
    <>
      <FieldSelect
        hideLabel
        label={t("ui_field")}
        disabled={readOnly}
        fields={known.fields.filter((field) => starsIn(field.key) <= starsIn(known.rowKey ?? field.key))}
        value={key}
        onChange={chooseField}
      />
      <Select
        hideLabel
        label={t("ui_relation")}
        disabled={readOnly}
        options={ALL_RELATIONS.map((value) => ({ value, label: t(`ui_is_${value}`) }))}
        value={relation}
        onChange={(chosen) => onChange({ ...clause, relation: chosen })}
      />
      {relation !== "filled" && relation !== "empty" && <AmountMenus {...props} />}
    </>
  );
}
