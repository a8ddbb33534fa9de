import type { VNode } from "preact";
import { useEditedText } from "./edited-text.ts";
import { type FieldProps, TextArea } from "./fields.tsx";

const MOST_ROWS = 8;

interface LinesFieldProps extends FieldProps {
  value: readonly string[];
  onChange: (lines: string[]) => void;
  placeholder?: string;
  code?: boolean;
  readOnly?: boolean;
}

/** A list of texts, one on each line. */
export function LinesField({ value, onChange, ...rest }: LinesFieldProps): VNode {
  const [text, setText] = useEditedText(value, (lines) => lines.join("\n"));

  function change(typed: string): void {
    // Outer spaces are slips, except in a line that came with them.
    const lines = typed.split("\n").map((line) => (value.includes(line) ? line : line.trim()));
    const filled = lines.filter(Boolean);
    setText(typed, filled);
    onChange(filled);
  }

  return (
    <TextArea
      {...rest}
      rows={Math.min(Math.max(text.split("\n").length, 2), MOST_ROWS)}
      value={text}
      onChange={change}
    />
  );
}
