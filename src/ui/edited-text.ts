import { useState } from "preact/hooks";

/**
 * The text of a control that edits some other kind of value. What was typed stays as it is, half-finished lines and
 * all, until the value is changed from elsewhere. Tell the setter which value the new text stands for.
 */
export function useEditedText<Value>(
  value: Value,
  toText: (value: Value) => string,
): [string, (text: string, meaning: Value) => void] {
  const [typed, setTyped] = useState<{ text: string; meaning: string }>();
  const text = typed && typed.meaning === JSON.stringify([value]) ? typed.text : toText(value);
  return [text, (text, meaning) => setTyped({ text, meaning: JSON.stringify([meaning]) })];
}
