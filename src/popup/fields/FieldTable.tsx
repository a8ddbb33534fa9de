import type { VNode } from "preact";
import { useMemo, useState } from "preact/hooks";
import type { FormReport } from "../../model/report.ts";
import { plural, t } from "../../platform/i18n.ts";
import { TextField } from "../../ui/fields.tsx";
import { searchFor } from "../../ui/search.ts";
import { Switch } from "../../ui/toggles.tsx";
import { formName } from "../report/form-name.ts";
import type { Outline } from "../report/use-outline.ts";
import { usePortion } from "../shell/use-portion.tsx";
import { FieldRow } from "./FieldRow.tsx";

const COLUMNS = ["name", "constraints", "rules", "state"] as const;

export interface EmptyRequired {
  included: boolean;
  include: (included: boolean) => void;
}

interface FieldTableProps {
  forms: FormReport[];
  outline: Outline;
  emptyRequired: EmptyRequired;
}

export function FieldTable({ forms, outline, emptyRequired }: FieldTableProps): VNode {
  const [words, setWords] = useState("");
  const rows = useMemo(() => {
    const matches = searchFor(words);
    return forms.flatMap(({ fields }, form) =>
      fields
        .filter(({ accessibleName, name, type, constraints = [], rules = [] }) =>
          matches(accessibleName, name, type, ...constraints, ...rules),
        )
        .map((field) => ({ form, field })),
    );
  }, [forms, words]);
  const { shown, more, holder } = usePortion("field", rows, 100);

  return (
    <div ref={holder} class="panel stack">
      <div class="filter-row row">
        <TextField
          type="search"
          class="search"
          label={t("popup_searchFields")}
          hideLabel
          placeholder={t("popup_search")}
          value={words}
          onChange={setWords}
        />
        <Switch label={t("popup_emptyRequired")} checked={emptyRequired.included} onChange={emptyRequired.include} />
      </div>
      <p role="status" class={rows.length > 0 ? "visually-hidden" : "nothing muted"}>
        {words && plural("popup_matching", rows.length)}
      </p>
      {[...Map.groupBy(shown, ({ form }) => form)].map(([form, inForm]) => (
        <table key={form} class="field-table">
          <caption class="form-name">{formName(forms, form)}</caption>
          <thead>
            <tr>
              {COLUMNS.map((column) => (
                <th key={column} scope="col">
                  {t(`popup_column_${column}`)}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {inForm.map(({ field }) => (
              <FieldRow key={field.path.join("\n")} field={field} outline={outline} />
            ))}
          </tbody>
        </table>
      ))}
      {more}
    </div>
  );
}
