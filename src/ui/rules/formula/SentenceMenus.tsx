import type { VNode } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { t } from "../../../platform/i18n.ts";
import { type Clause, NO_AMOUNT, type Sentence } from "../../../rules/formula/sentence.ts";
import { Button, IconButton } from "../../Button.tsx";
import { findField, type Known } from "../catalog.ts";
import { ClauseMenus } from "./ClauseMenus.tsx";

interface SentenceMenusProps {
  sentence: Sentence;
  known: Known;
  /** Whether it says when the field is required, and not what the field must be. */
  isCondition: boolean;
  error: string | undefined;
  readOnly: boolean | undefined;
  onChange: (sentence: Sentence) => void;
}

const BLANK: Clause = { key: "", relation: "equal", amount: NO_AMOUNT };

export function SentenceMenus({ sentence, known, isCondition, error, readOnly, onChange }: SentenceMenusProps): VNode {
  const box = useRef<HTMLDivElement>(null);
  const wantsFocus = useRef(false);
  const growing = isCondition ? "tests" : "when";
  const rows = (["tests", "when"] as const).flatMap((part) =>
    sentence[part].map((clause, index) => ({ part, clause, index })),
  );

  useLayoutEffect(() => {
    if (wantsFocus.current) box.current?.querySelector<HTMLElement>(".clause:last-of-type select")?.focus();
    wantsFocus.current = false;
  }, [rows.length]);

  function resize(part: keyof Sentence, clauses: Clause[]): void {
    wantsFocus.current = true;
    onChange({ ...sentence, [part]: clauses });
  }

  return (
    <div ref={box} class="sentence stack">
      {isCondition && (
        <p>{t("ui_isRequiredWhen", { field: findField(known, known.own)?.title ?? t("ui_thisField") })}</p>
      )}
      {rows.map(({ part, clause, index }, place) => (
        <fieldset key={place} class="clause">
          <legend class="visually-hidden">{t("ui_clause", { number: place + 1 })}</legend>
          {place > 0 && <span>{t(index > 0 ? "ui_and" : "ui_onlyWhen")}</span>}
          <ClauseMenus
            clause={clause}
            known={known}
            readOnly={readOnly}
            onChange={(changed) => onChange({ ...sentence, [part]: sentence[part].with(index, changed) })}
          />
          {place > 0 && !readOnly && (
            <IconButton
              small
              icon="close"
              label={t("ui_remove", { name: t("ui_clause", { number: place + 1 }) })}
              onClick={() => resize(part, sentence[part].toSpliced(index, 1))}
            />
          )}
        </fieldset>
      ))}
      {error && <p class="field-error">{error}</p>}
      {!readOnly && (
        <Button small variant="ghost" icon="plus" onClick={() => resize(growing, [...sentence[growing], BLANK])}>
          {t(sentence[growing].length > 0 ? "ui_addAnd" : "ui_addWhen")}
        </Button>
      )}
    </div>
  );
}
