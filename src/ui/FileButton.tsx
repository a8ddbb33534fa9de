import type { Ref, TargetedEvent, VNode } from "preact";
import { Icon } from "./Icon.tsx";

interface FileButtonProps {
  label: string;
  accept: string;
  disabled?: boolean;
  /** `onChosen` is then called for each file. */
  multiple?: boolean;
  inputRef?: Ref<HTMLInputElement>;
  onChosen: (file: File) => void | Promise<void>;
}

export function FileButton({ label, accept, disabled, multiple, inputRef, onChosen }: FileButtonProps): VNode {
  async function choose({ currentTarget: input }: TargetedEvent<HTMLInputElement>): Promise<void> {
    for (const file of input.files ?? []) await onChosen(file);
    // Otherwise choosing the same file again, once it is mended, would go unnoticed.
    input.value = "";
  }

  return (
    <label class="button file-button">
      <Icon name="upload" />
      {label}
      <input ref={inputRef} type="file" accept={accept} disabled={disabled} multiple={multiple} onChange={choose} />
    </label>
  );
}
