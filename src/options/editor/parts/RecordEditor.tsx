import type { ComponentChildren, VNode } from "preact";
import { freeKey, renamed } from "../../../model/own.ts";
import { t } from "../../../platform/i18n.ts";
import { EditableList } from "../../../ui/EditableList.tsx";
import { useEditing } from "../context.ts";
import { without } from "../draft/records.ts";
import { entriesOf, type Slot } from "../draft/slot.ts";
import { KeyControl } from "./controls.tsx";
import { Place } from "./Place.tsx";

interface RecordEditorProps<Value> {
  slot: Slot<Record<string, Value>>;
  addLabel: string;
  /** The key and the value that a new entry starts with. */
  blank: [string, Value];
  keyLabel: string;
  /** Takes the place of the text field for the key. */
  renderKey?: (key: string, rename: (to: string) => void) => VNode | undefined;
  children: (entry: Slot<Value>, key: string) => ComponentChildren;
}

/** Edits entries that the user names: messages, conditions, custom rules and remote checks. */
export function RecordEditor<Value>(props: RecordEditorProps<Value>): VNode {
  const { slot, addLabel, blank, keyLabel, renderKey, children } = props;
  const { undoable } = useEditing();
  const entries = entriesOf(slot);

  function remove(index: number): void {
    const name = entries[index]?.[0] ?? "";
    undoable(t("options_removedItem", { name }), () => slot.set(without(slot.value, name)));
  }

  return (
    <EditableList
      items={entries}
      nameOf={([key]) => key}
      addLabel={addLabel}
      readOnly={slot.readOnly}
      onAdd={() => slot.set({ ...slot.value, [freeKey(slot.value, blank[0])]: blank[1] })}
      onRemove={remove}
    >
      {([key, entry]) => {
        const rename = (to: string): void => slot.set(renamed(slot.value, key, to));
        return (
          <Place path={entry.path}>
            <div class="entry">
              {renderKey?.(key, rename) ?? <KeyControl label={keyLabel} value={key} record={slot} onRename={rename} />}
              <div class="stack">{children(entry, key)}</div>
            </div>
          </Place>
        );
      }}
    </EditableList>
  );
}
