import type { ComponentChildren, VNode } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import type { FieldEntry, FormSpec } from "../../../model/profile.ts";
import { specOfField } from "../../../model/profile.ts";
import { t } from "../../../platform/i18n.ts";
import { MAX_FIELDS } from "../../../profiles/limits.ts";
import { keysNamedBy, removeField, renameField } from "../../../profiles/rewrite.ts";
import { readCalls, writeRules } from "../../../rules/syntax.ts";
import { Button } from "../../../ui/Button.tsx";
import { SearchField } from "../../../ui/SearchField.tsx";
import { searchFor } from "../../../ui/search.ts";
import { isWithin } from "../../changes/key-path.ts";
import { Paged } from "../../shell/Paged.tsx";
import { useEditing } from "../context.ts";
import { asFieldSpec, at, entriesOf, type Slot } from "../draft/slot.ts";
import { FieldEditor } from "../field/FieldEditor.tsx";
import { FieldRow } from "../field/FieldRow.tsx";
import { AddField } from "./AddField.tsx";
import { titleIn, useKnownFields } from "./known-fields.ts";
import { RemoveField } from "./RemoveField.tsx";

const SEARCH_ABOVE = 12;

/** A form's fields, one of them open at a time. `children` are further buttons beside "Add field". */
export function FieldList({ form, children }: { form: Slot<FormSpec>; children: ComponentChildren }): VNode {
  const { sought, undoable } = useEditing();
  const [openKey, setOpenKey] = useState<string>();
  const [query, setQuery] = useState("");
  const [adding, setAdding] = useState(false);
  const [removing, setRemoving] = useState<string>();
  const known = useKnownFields().fields;
  const list = useRef<HTMLDivElement>(null);
  const addButton = useRef<HTMLButtonElement>(null);
  const justAdded = useRef(false);

  const fields = at(form, "fields");
  const all = entriesOf(fields).map(([key, entry], position) => ({ key, entry, position }));
  const matches = searchFor(query);
  const found = all.filter(({ key }) => key === openKey || matches(key, titleIn(known, key)));

  useLayoutEffect(() => {
    if (sought && isWithin(sought, fields.path)) setOpenKey(String(sought[fields.path.length]));
  }, [sought]);

  useLayoutEffect(() => {
    if (justAdded.current) list.current?.querySelector<HTMLElement>(".field-editor :is(button, textarea)")?.focus();
    justAdded.current = false;
    list.current?.querySelector("[aria-expanded=true]")?.scrollIntoView({ block: "nearest" });
  }, [openKey]);

  function add(key: string, entry: FieldEntry): void {
    fields.set({ ...fields.value, [key]: entry });
    justAdded.current = true;
    setAdding(false);
    setOpenKey(key);
  }

  function rename(from: string, to: string): void {
    form.set(renameField(form.value, from, to));
    setOpenKey(to);
  }

  function dependantsOf(key: string): string[] {
    return all
      .filter((other) => other.key !== key && keysNamedBy(form.value, other.entry.value).includes(key))
      .map((other) => titleIn(known, other.key));
  }

  function remove(key: string, changed: FormSpec = removeField(form.value, key)): void {
    setRemoving(undefined);
    setOpenKey(undefined);
    requestAnimationFrame(() => addButton.current?.focus());
    const text = Object.hasOwn(changed.fields, key) ? "options_removedRules" : "options_removedItem";
    undoable(t(text, { name: titleIn(known, key) }), () => form.set(changed));
  }

  function removeOwnRules(key: string): void {
    const { when: _when, examples: _examples, messages: _messages, rules, ...finding } = specOfField(fields.value, key);
    // Other fields read it in the format that these set.
    const formats = readCalls(rules, form.value.dialect)?.filter(
      ({ name, args }) => name === "duration" || (/^(?:numeric|date)$/.test(name) && args[0]),
    );
    remove(key, {
      ...form.value,
      fields: { ...fields.value, [key]: { ...finding, rules: writeRules(formats ?? []) } },
    });
  }

  return (
    <div ref={list}>
      {(all.length > SEARCH_ABOVE || query) && (
        <div class="field-search">
          <SearchField label={t("options_searchFields")} value={query} onChange={setQuery} />
        </div>
      )}
      <Paged items={found} reveal={found.findIndex(({ key }) => key === openKey)} class="rows">
        {({ key, entry, position }) => {
          const props = { form: form.value, fieldKey: key, field: asFieldSpec(entry) };
          // Keyed by position, so that a field keeps the focus while its key is changed.
          return (
            <FieldRow key={position} {...props} onToggle={() => setOpenKey(key === openKey ? undefined : key)}>
              {key === openKey && (
                <FieldEditor
                  {...props}
                  onRename={(to) => rename(key, to)}
                  onRemove={() => (dependantsOf(key).length > 0 ? setRemoving(key) : remove(key))}
                  onForm={form.set}
                />
              )}
            </FieldRow>
          );
        }}
      </Paged>
      {found.length === 0 && (
        <p class="card-part muted">{query ? t("ui_nothingMatches", { query }) : t("options_noFields")}</p>
      )}
      {!form.readOnly && (
        <div class="card-part row">
          <Button ref={addButton} icon="plus" disabled={all.length >= MAX_FIELDS} onClick={() => setAdding(true)}>
            {t("options_addField")}
          </Button>
          {children}
          {all.length >= MAX_FIELDS && <p class="muted small">{t("options_formFull", { limit: MAX_FIELDS })}</p>}
        </div>
      )}
      {adding && <AddField form={form.value} onAdd={add} onClose={() => setAdding(false)} />}
      {removing !== undefined && (
        <RemoveField
          name={titleIn(known, removing)}
          dependants={dependantsOf(removing)}
          onRemoveAll={() => remove(removing)}
          onRemoveOwnRules={() => removeOwnRules(removing)}
          onClose={() => setRemoving(undefined)}
        />
      )}
    </div>
  );
}
