import { useState } from "preact/hooks";

/**
 * What a control shows of some other kind of value. What was entered stays as it is, half-finished lines and all,
 * until the value is changed from elsewhere. Tell the setter which value the new entry stands for.
 */
export function useEditedText<Value, Shown = string>(
  value: Value,
  toShown: (value: Value) => Shown,
): [Shown, (shown: Shown, meaning: Value) => void] {
  const [typed, setTyped] = useState<{ shown: Shown; meaning: string }>();
  const shown = typed && typed.meaning === JSON.stringify([value]) ? typed.shown : toShown(value);
  return [shown, (shown, meaning) => setTyped({ shown, meaning: JSON.stringify([meaning]) })];
}
