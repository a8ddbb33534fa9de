import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { usedLists } from "../../../engine/needs.ts";
import type { Profile } from "../../../model/profile.ts";
import { t } from "../../../platform/i18n.ts";
import { renameList } from "../../../profiles/rewrite.ts";
import { Button } from "../../../ui/Button.tsx";
import { EditableList } from "../../../ui/EditableList.tsx";
import { describeList } from "../../wording/values.ts";
import { useEditing } from "../context.ts";
import { without } from "../draft/records.ts";
import { at, entriesOf, orElse, type Slot } from "../draft/slot.ts";
import { KeyControl } from "../parts/controls.tsx";
import { Place, ProblemText } from "../parts/Place.tsx";
import { ListDialog } from "./ListDialog.tsx";

export function Lists({ profile }: { profile: Slot<Profile> }): VNode {
  const { undoable } = useEditing();
  const [open, setOpen] = useState<{ name?: string }>();
  const lists = orElse(at(profile, "lists"), {});
  const entries = entriesOf(lists);
  const used = usedLists(profile.value);

  function remove(index: number): void {
    const name = entries[index]?.[0] ?? "";
    const text = Object.hasOwn(used, name) ? "options_removedUsedList" : "options_removedItem";
    undoable(t(text, { name }), () => lists.set(without(lists.value, name)));
  }

  return (
    <>
      <EditableList
        items={entries}
        nameOf={([name]) => name}
        addLabel={t("ui_newList")}
        readOnly={lists.readOnly}
        onAdd={() => setOpen({})}
        onRemove={remove}
      >
        {([name, list]) => (
          <Place path={list.path}>
            <div class="entry">
              <KeyControl
                label={t("options_listName")}
                value={name}
                record={lists}
                onRename={(to) => profile.set(renameList(profile.value, name, to))}
              />
              <div class="stack list-about">
                <p>{describeList(list.value)}</p>
                {!Object.hasOwn(used, name) && <p class="muted small">{t("options_listUnused")}</p>}
                <ProblemText path={list.path} />
                {!lists.readOnly && (
                  <Button
                    small
                    icon="edit"
                    aria-label={`${t("options_changeEntries")}: ${name}`}
                    onClick={() => setOpen({ name })}
                  >
                    {t("options_changeEntries")}
                  </Button>
                )}
              </div>
            </div>
          </Place>
        )}
      </EditableList>
      {open && <ListDialog name={open.name} onClose={() => setOpen(undefined)} />}
    </>
  );
}
