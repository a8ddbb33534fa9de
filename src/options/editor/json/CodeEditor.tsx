import type { Ref, VNode } from "preact";
import { useMemo, useRef } from "preact/hooks";

interface CodeEditorProps {
  label: string;
  text: string;
  /** Line numbers to mark. */
  faultyLines: number[];
  describedBy: string;
  readOnly: boolean;
  inputRef: Ref<HTMLTextAreaElement>;
  onChange: (text: string) => void;
}

/** A plain text area with line numbers beside it. Tab leaves it, as it leaves any other control. */
export function CodeEditor({
  label,
  text,
  faultyLines,
  describedBy,
  readOnly,
  inputRef,
  onChange,
}: CodeEditorProps): VNode {
  const gutter = useRef<HTMLDivElement>(null);
  const lineCount = text.split("\n").length;
  const numbers = useMemo(() => Array.from({ length: lineCount }, (_, index) => index + 1).join("\n"), [lineCount]);

  function follow({ currentTarget }: { currentTarget: HTMLElement }): void {
    if (gutter.current) gutter.current.style.translate = `0 ${-currentTarget.scrollTop}px`;
  }

  return (
    <div class="code-editor">
      <div class="code-gutter" aria-hidden="true">
        <div ref={gutter}>
          {[...new Set(faultyLines)].map((line) => (
            <span key={line} class="faulty-line" style={{ top: `${line - 1}lh` }} />
          ))}
          {numbers}
        </div>
      </div>
      <textarea
        ref={inputRef}
        aria-label={label}
        aria-invalid={faultyLines.length > 0 || undefined}
        aria-describedby={describedBy}
        spellcheck={false}
        wrap="off"
        readOnly={readOnly}
        value={text}
        onInput={(event) => onChange(event.currentTarget.value)}
        onScroll={follow}
      />
    </div>
  );
}

export function selectLine(area: HTMLTextAreaElement, line: number, column = 1): void {
  const lines = area.value.split("\n");
  const start = lines.slice(0, line - 1).reduce((length, text) => length + text.length + 1, 0);
  area.focus();
  area.setSelectionRange(start + column - 1, start + (lines[line - 1]?.length ?? 0));
  area.scrollTop = ((line - 1) / lines.length) * area.scrollHeight - area.clientHeight / 2;
}
