import { partsOfShortcut } from "../meaning/shortcuts.ts";
import { own } from "../model/own.ts";
import { nearestName } from "../rules/error.ts";

const MODIFIERS = ["Ctrl", "Alt", "Shift"];
const ALONE = [
  "Enter",
  "Escape",
  "Insert",
  "PageUp",
  "PageDown",
  "Pause",
  ...Array.from({ length: 24 }, (_, index) => `F${index + 1}`),
];
/** Without Ctrl or Alt these type or move the caret, as letters do. */
const FOR_TYPING = [
  "Space",
  "Tab",
  "Backspace",
  "Delete",
  "Home",
  "End",
  "ArrowUp",
  "ArrowDown",
  "ArrowLeft",
  "ArrowRight",
];
const OTHER_NAMES: Record<string, string> = {
  strg: "Ctrl",
  command: "Ctrl",
  meta: "Ctrl",
  "⌘": "Ctrl",
  mod: "Ctrl",
  option: "Alt",
  return: "Enter",
  esc: "Escape",
};

function spelt(part: string, names: string[]): string | undefined {
  return names.find((name) => name.toLowerCase() === part);
}

/** The shortcut as the manual writes it, with each part named by `name`. Undefined where a part has no name. */
function written(parts: string[], name: typeof spelt): string | undefined {
  const key = parts.at(-1) ?? "";
  const keyName = /^[!-~]$/.test(key) ? key.toUpperCase() : name(key, [...ALONE, ...FOR_TYPING]);
  const modifiers = parts.slice(0, -1).map((part) => name(part, MODIFIERS));
  if (!keyName || (!ALONE.includes(keyName) && !modifiers.some((each) => each === "Ctrl" || each === "Alt")))
    return undefined;
  const isSound = modifiers.every((each, index) => each && modifiers.indexOf(each) === index);
  return isSound ? [...MODIFIERS.filter((each) => modifiers.includes(each)), keyName].join("+") : undefined;
}

/** Whether it names a key stroke, and one that typing does not need. */
export function isShortcut(text: string): boolean {
  return written(partsOfShortcut(text), spelt) !== undefined;
}

/** The shortcut that a text which is none most likely stands for. */
export function nearestShortcut(text: string): string | undefined {
  const parts = [...new Set(partsOfShortcut(text.trim().replace(/(?<=\w)[\s_-]+(?=\w)|(?<=⌘)(?=\w)/g, "+")))];
  const guess: typeof spelt = (part, names) => {
    const other = own(OTHER_NAMES, part);
    return spelt(part, names) ?? (other && names.includes(other) ? other : nearestName(part, names));
  };
  return written(parts, guess) ?? written(["ctrl", ...parts], guess);
}
