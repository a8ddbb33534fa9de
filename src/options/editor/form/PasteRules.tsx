import type { VNode } from "preact";
import { useMemo, useState } from "preact/hooks";
import { readPastedRules } from "../../../dialects/paste/index.ts";
import { formProblems } from "../../../engine/complete.ts";
import { type DialectName, type FormSpec, type Profile, toFieldSpec } from "../../../model/profile.ts";
import { plural, t, translate } from "../../../platform/i18n.ts";
import { MAX_FIELDS, MAX_PROBLEMS } from "../../../profiles/limits.ts";
import { describeProblem } from "../../../profiles/problem.ts";
import { Button } from "../../../ui/Button.tsx";
import { Dialog } from "../../../ui/Dialog.tsx";
import { Select, TextArea } from "../../../ui/fields.tsx";
import { Notice } from "../../../ui/Notice.tsx";
import { Paged } from "../../shell/Paged.tsx";
import { DIALECT_LOOKS, DIALECT_OPTIONS, rulesAsText } from "../../wording/dialects.ts";
import { useEditing } from "../context.ts";

type Fields = FormSpec["fields"];

function readPaste(
  text: string,
  dialect: DialectName,
  profile: Profile,
): { fields: Fields; problems: string[]; dropped?: string[] | undefined } {
  if (!text.trim()) return { fields: {}, problems: [] };
  const read = readPastedRules(text, dialect, translate);
  if ("problem" in read) return { fields: {}, problems: [describeProblem({ ...read.problem, path: [] }, translate)] };
  const { fields, dropped } = read;
  if (Object.keys(fields).length > MAX_FIELDS)
    return { fields: {}, problems: [t("options_formFull", { limit: MAX_FIELDS })] };
  const errors = formProblems(profile, { dialect, fields }, { translate }).slice(0, MAX_PROBLEMS);
  return { fields, dropped, problems: errors.map((error) => error.describe(translate)) };
}

/** A form has one dialect, and pasted rules never take the place of rules that are there. */
function fitsInto(form: FormSpec, dialect: DialectName, fields: Fields): boolean {
  const keys = Object.keys(form.fields);
  if (keys.length === 0) return true;
  const hasRoom = keys.length + Object.keys(fields).length <= MAX_FIELDS;
  return (form.dialect ?? "formproof") === dialect && hasRoom && !keys.some((key) => Object.hasOwn(fields, key));
}

interface PasteRulesProps {
  form: FormSpec;
  onChange: (form: FormSpec) => void;
  onAddForm: (form: FormSpec) => void;
  onClose: () => void;
}

export function PasteRules({ form, onChange, onAddForm, onClose }: PasteRulesProps): VNode {
  const { profile, undoable } = useEditing();
  const [dialect, setDialect] = useState(form.dialect ?? "validatorjs");
  const [text, setText] = useState("");
  const { fields, problems, dropped } = useMemo(() => readPaste(text, dialect, profile), [text, dialect, profile]);
  const entries = Object.entries(fields);
  const fits = fitsInto(form, dialect, fields);

  function add(): void {
    const { selector, submit, ignore } = form;
    const samePlace = { ...(selector && { selector }), ...(submit && { submit }), ...(ignore && { ignore }) };
    undoable(plural("options_pasted", entries.length), () =>
      fits
        ? onChange({ ...form, dialect, fields: { ...form.fields, ...fields } })
        : onAddForm({ ...samePlace, dialect, fields }),
    );
    onClose();
  }

  const actions = (
    <>
      <Button onClick={onClose}>{t("ui_cancel")}</Button>
      <Button variant="primary" disabled={entries.length === 0} onClick={add}>
        {t("options_pasteAdd")}
      </Button>
    </>
  );
  return (
    <Dialog title={t("options_paste")} onClose={onClose} actions={actions}>
      <Select label={t("options_pasteDialect")} options={DIALECT_OPTIONS} value={dialect} onChange={setDialect} />
      <TextArea
        code
        autofocus
        rows={7}
        label={t("options_pasteText")}
        hint={t("options_pasteHint")}
        placeholder={JSON.stringify({ user: DIALECT_LOOKS[dialect].sample })}
        value={text}
        onChange={setText}
      />
      <div class="stack" role="status">
        {problems.length > 0 && (
          <Notice tone="warning" title={entries.length > 0 ? t("options_pasteProblems") : undefined}>
            {problems.map((problem) => (
              <p key={problem}>{problem}</p>
            ))}
          </Notice>
        )}
        {dropped && <Notice tone="warning">{t("options_pasteDropped", { names: dropped.join(", ") })}</Notice>}
        {entries.length > 0 && <h3>{plural("options_fieldCount", entries.length)}</h3>}
        {entries.length > 0 && !fits && <Notice>{t("options_pasteApart")}</Notice>}
      </div>
      {entries.length > 0 && (
        <Paged items={entries} pageSize={10} class="boxed-list">
          {([key, entry]) => (
            <li key={key}>
              <span class="item-title">{key}</span> <code class="muted">{rulesAsText(toFieldSpec(entry).rules)}</code>
              {Object.values(toFieldSpec(entry).messages ?? {}).map((message) => (
                <p key={message} class="small">
                  {message}
                </p>
              ))}
            </li>
          )}
        </Paged>
      )}
    </Dialog>
  );
}
