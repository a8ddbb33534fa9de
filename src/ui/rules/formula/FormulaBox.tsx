import type { VNode } from "preact";
import { useId, useLayoutEffect, useRef, useState } from "preact/hooks";
import { t, translate } from "../../../platform/i18n.ts";
import { RuleError } from "../../../rules/error.ts";
import { formulas } from "../../../rules/formula/index.ts";
import type { Span } from "../../../rules/formula/tokens.ts";
import { Button } from "../../Button.tsx";
import { Field } from "../../fields.tsx";
import type { Known } from "../catalog.ts";
import { type Completion, completionsAt, misnamedField } from "./completions.ts";

const SHOWN_AROUND = 40;
const SHOWN_AT_ONCE = 8;

interface FormulaBoxProps {
  label: string;
  error: string | undefined;
  readOnly: boolean | undefined;
  known: Known;
  value: string;
  onChange: (formula: string) => void;
}

function faultIn(formula: string, { own = "", rowKey }: Known): RuleError | undefined {
  const compiled = formulas.compile(formula, { key: own, rowKey, reading: () => ({}) }, "truth");
  return "code" in compiled ? new RuleError(compiled.code, compiled) : undefined;
}

/** A text box cannot mark a part of its text, so the part is shown again beneath it. The message gives its place in words. */
function Marked({ formula, span: { at, end } }: { formula: string; span: Span }): VNode {
  const from = Math.max(0, at - SHOWN_AROUND);
  return (
    <code class="marked" aria-hidden="true">
      {from > 0 && "…"}
      {formula.slice(from, at)}
      <mark>{formula.slice(at, Math.min(end, at + SHOWN_AROUND)) || "\u00a0"}</mark>
      {formula.slice(Math.min(end, at + SHOWN_AROUND), end + SHOWN_AROUND).slice(0, SHOWN_AROUND)}
    </code>
  );
}

export function FormulaBox({ label, error, readOnly, known, value, onChange }: FormulaBoxProps): VNode {
  const box = useRef<HTMLTextAreaElement>(null);
  const caretToSet = useRef<number>(undefined);
  const [caret, setCaret] = useState<number>();
  const [active, setActive] = useState(0);
  const listId = useId();
  const offered = caret === undefined ? [] : completionsAt(value, caret, known.fields);
  const isOpen = offered.length > 0;
  const fault = value.trim() && !isOpen ? faultIn(value, known) : undefined;
  const misnamed = fault || isOpen ? undefined : misnamedField(value, known.fields);
  const span = fault?.span ?? misnamed?.span;

  useLayoutEffect(() => {
    if (caretToSet.current !== undefined) box.current?.setSelectionRange(caretToSet.current, caretToSet.current);
    caretToSet.current = undefined;
  });

  function complete({ text, span }: Completion): void {
    caretToSet.current = span.at + text.length;
    box.current?.focus();
    setCaret(undefined);
    onChange(value.slice(0, span.at) + text + value.slice(span.end));
  }

  function onKeyDown(event: KeyboardEvent): void {
    const chosen = offered[active];
    if (!chosen || event.isComposing || !["ArrowDown", "ArrowUp", "Enter", "Escape"].includes(event.key)) return;
    event.preventDefault();
    if (event.key === "Enter") complete(chosen);
    else if (event.key === "Escape") setCaret(undefined);
    else setActive((active + (event.key === "ArrowDown" ? 1 : offered.length - 1)) % offered.length);
  }

  function onInput({ currentTarget }: { currentTarget: HTMLTextAreaElement }): void {
    setCaret(currentTarget.selectionStart);
    setActive(0);
    onChange(currentTarget.value);
  }

  const first = Math.max(0, active + 1 - SHOWN_AT_ONCE);
  const close = (): void => setCaret(undefined);
  return (
    <>
      <Field field={{ label, error: fault?.reason(translate) ?? error, hint: t("ui_formulaHint") }}>
        {(control) => (
          <div class="formula-box">
            <textarea
              {...control}
              {...{ value, readOnly, onKeyDown, onInput }}
              ref={box}
              rows={2}
              spellcheck={false}
              data-code
              aria-autocomplete="list"
              aria-controls={isOpen ? listId : undefined}
              aria-activedescendant={isOpen ? `${listId}-${active}` : undefined}
              onKeyUp={({ key }) => /^(?:ArrowLeft|ArrowRight|Home|End)$/.test(key) && close()}
              onClick={close}
              onBlur={close}
            />
            {isOpen && (
              <div
                id={listId}
                class="completions"
                role="listbox"
                aria-label={t("ui_completions")}
                data-more={offered.length > first + SHOWN_AT_ONCE || undefined}
              >
                {[...offered.entries()].slice(first, first + SHOWN_AT_ONCE).map(([index, completion]) => (
                  // biome-ignore lint/a11y/useFocusableInteractive: the focus stays in the box, which points at the option
                  <div
                    key={completion.text}
                    id={`${listId}-${index}`}
                    role="option"
                    aria-selected={index === active}
                    aria-posinset={index + 1}
                    aria-setsize={offered.length}
                    onMouseDown={(event) => {
                      event.preventDefault();
                      complete(completion);
                    }}
                  >
                    {completion.title} {completion.text.startsWith("{") && <code class="muted">{completion.text}</code>}
                  </div>
                ))}
              </div>
            )}
            {span && <Marked formula={value} span={span} />}
          </div>
        )}
      </Field>
      {misnamed && !readOnly && (
        <p class="row small">
          {t("ui_unknownField", { name: misnamed.title })}
          <Button small onClick={() => complete(misnamed)}>
            {t("ui_useInstead", { text: misnamed.text })}
          </Button>
        </p>
      )}
    </>
  );
}
