import type { VNode } from "preact";
import { errorMessage } from "../../model/error.ts";
import type { Profile } from "../../model/profile.ts";
import { t, translate } from "../../platform/i18n.ts";
import { isSelector } from "../../platform/selector.ts";
import { readProfileFile } from "../../profiles/file.ts";
import { MAX_FILE_BYTES } from "../../profiles/limits.ts";
import { describeProblem } from "../../profiles/problem.ts";
import { Button } from "../../ui/Button.tsx";
import { FileButton } from "../../ui/FileButton.tsx";
import { Notice } from "../../ui/Notice.tsx";

interface RefusedFile {
  fileName: string;
  reasons: string[];
}

export type ChosenFile = RefusedFile | { fileName: string; profiles: Profile[] };

async function readChosen(file: File): Promise<ChosenFile> {
  const fileName = file.name;
  try {
    // One byte past the limit is enough for a refusal, however large the file.
    const bytes = new Uint8Array(await file.slice(0, MAX_FILE_BYTES + 1).arrayBuffer());
    const result = readProfileFile(bytes, translate, isSelector);
    if ("profiles" in result) return { fileName, profiles: result.profiles };
    return { fileName, reasons: result.problems.map((problem) => describeProblem(problem, translate)) };
  } catch (error) {
    return { fileName, reasons: [errorMessage(error)] };
  }
}

export function ImportButton({
  disabled,
  onChosen,
}: {
  disabled: boolean;
  onChosen: (file: ChosenFile) => void;
}): VNode {
  return (
    <FileButton
      label={t("options_import")}
      accept=".json,.jsonc,.txt,application/json"
      disabled={disabled}
      onChosen={async (file) => onChosen(await readChosen(file))}
    />
  );
}

export function Reasons({ reasons }: { reasons: string[] }): VNode {
  return (
    <ul class="bullets">
      {reasons.map((reason) => (
        <li key={reason}>{reason}</li>
      ))}
    </ul>
  );
}

export function ImportRefusal({ file, onClose }: { file: RefusedFile; onClose: () => void }): VNode {
  const dismiss = (
    <Button small onClick={onClose}>
      {t("options_dismiss")}
    </Button>
  );
  return (
    <Notice tone="error" title={t("options_importRefused", { file: file.fileName })} actions={dismiss}>
      <Reasons reasons={file.reasons} />
    </Notice>
  );
}
