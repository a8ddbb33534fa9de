import type { ComponentChildren, VNode } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { t } from "../platform/i18n.ts";
import { Button, IconButton } from "./Button.tsx";

interface EditableListProps<Item> {
  items: readonly Item[];
  /** Names an item in its Remove button. */
  nameOf: (item: Item) => string;
  addLabel: string;
  /** Appends an item, now or later. Its first control then takes the focus. */
  onAdd: () => void;
  onRemove: (index: number) => void;
  readOnly?: boolean;
  children: (item: Item, index: number) => ComponentChildren;
}

export function EditableList<Item>(props: EditableListProps<Item>): VNode {
  const { items, nameOf, addLabel, onAdd, onRemove, readOnly, children } = props;
  const list = useRef<HTMLUListElement>(null);
  const addButton = useRef<HTMLButtonElement>(null);
  const lengthBeforeAdd = useRef<number>(undefined);

  useLayoutEffect(() => {
    if (lengthBeforeAdd.current === items.length - 1) {
      list.current?.lastElementChild?.querySelector<HTMLElement>("input, select, textarea")?.focus();
    }
    lengthBeforeAdd.current = undefined;
  }, [items.length]);

  function add(): void {
    lengthBeforeAdd.current = items.length;
    onAdd();
  }

  function remove(index: number): void {
    addButton.current?.focus();
    onRemove(index);
  }

  return (
    <div class="editable-list stack">
      {items.length > 0 && (
        <ul ref={list} class="plain-list boxed-list">
          {items.map((item, index) => (
            <li key={index}>
              <div class="grow">{children(item, index)}</div>
              {!readOnly && (
                <IconButton
                  small
                  icon="close"
                  label={t("ui_remove", { name: nameOf(item) })}
                  onClick={() => remove(index)}
                />
              )}
            </li>
          ))}
        </ul>
      )}
      {readOnly && items.length === 0 && <p class="muted">{t("ui_none")}</p>}
      {!readOnly && (
        <Button ref={addButton} small icon="plus" onClick={add}>
          {addLabel}
        </Button>
      )}
    </div>
  );
}
