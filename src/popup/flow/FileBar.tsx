import type { VNode } from "preact";
import { errorMessage } from "../../model/error.ts";
import type { Report } from "../../model/report.ts";
import { t, translate } from "../../platform/i18n.ts";
import { Button } from "../../ui/Button.tsx";
import { FileButton } from "../../ui/FileButton.tsx";
import { saveReport } from "../report/ExportButton.tsx";
import { useFeedback } from "../shell/feedback.tsx";
import { NO_RECORDING, type Recording } from "./recording.ts";
import { MAX_RECORDING_MB, readRecording } from "./recording-file.ts";

interface FileBarProps {
  recording: Recording;
  report: Report;
  onReplace: (recording: Recording) => void;
}

export function FileBar({ recording, report, onReplace }: FileBarProps): VNode {
  const { say } = useFeedback();
  const { states, note, earlier } = recording;

  function replace(next: Recording, text: string): void {
    onReplace(next);
    say({ text, undo: states.length > 0 || earlier ? async () => onReplace(recording) : undefined });
    document.querySelector("main")?.focus({ preventScroll: true });
  }

  async function open(file: File): Promise<void> {
    try {
      if (file.size > MAX_RECORDING_MB * 1e6) throw new Error(t("flow_tooLarge", { limit: MAX_RECORDING_MB }));
      replace(
        readRecording(new Uint8Array(await file.arrayBuffer()), translate),
        t("flow_opened", { file: file.name }),
      );
    } catch (error) {
      say({ text: t("flow_notOpened", { file: file.name, reason: errorMessage(error) }), failed: true });
    }
  }

  return (
    <footer class="action-bar file-bar row">
      <FileButton label={t("flow_openFile")} accept=".json,application/json" onChosen={open} />
      {states.length > 0 && (
        <>
          <Button
            icon="download"
            onClick={() => say({ text: t("popup_exported", { file: saveReport(report, "json") }) })}
          >
            {t("flow_save")}
          </Button>
          <Button icon="refresh" onClick={() => replace({ states: [], note, earlier: states }, t("flow_retesting"))}>
            {t("flow_retest")}
          </Button>
        </>
      )}
      {(states.length > 0 || earlier) && (
        <Button variant="ghost" icon="trash" onClick={() => replace(NO_RECORDING, t("flow_cleared"))}>
          {t("flow_clear")}
        </Button>
      )}
    </footer>
  );
}
