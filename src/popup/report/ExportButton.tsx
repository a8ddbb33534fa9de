import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { describeChecks, type PageReport, REPORT_FORMAT, type Report } from "../../model/report.ts";
import { browser } from "../../platform/browser.ts";
import { t, translate } from "../../platform/i18n.ts";
import { REPORT_FORMATS, type ReportFormat, renderReport } from "../../reports/index.ts";
import { IconButton } from "../../ui/Button.tsx";
import { Dialog } from "../../ui/Dialog.tsx";
import { download } from "../../ui/download.ts";
import { Icon } from "../../ui/Icon.tsx";
import { useFeedback } from "../shell/feedback.tsx";
import { hostOf } from "../shell/surface.ts";

const FORMATS = [
  ["html", "HTML"],
  ["markdown", "Markdown"],
  ["csv", "CSV"],
  ["json", "JSON"],
  ["sarif", "SARIF"],
  ["junit", "JUnit"],
] as const;

export function reportOf(page: PageReport): Report {
  const ids = page.findings.map(({ check }) => check);
  return { formproof: REPORT_FORMAT, pages: [page], checks: describeChecks(ids, translate) };
}

/** Hands the report to the user, and answers with the file's name. */
export function saveReport(report: Report, format: ReportFormat): string {
  const date = new Date();
  const { extension, mimeType } = REPORT_FORMATS[format];
  // Swedish writes the local day as YYYY-MM-DD.
  const stem = ["formproof", hostOf(report.pages[0]?.url), date.toLocaleDateString("sv")].filter(Boolean).join("-");
  const file = `${stem}.${extension}`;
  const { version } = browser.runtime.getManifest();
  download(file, renderReport(report, format, translate, { date, version }), mimeType);
  return file;
}

function ExportDialog({ report, onClose }: { report: () => Report; onClose: () => void }): VNode {
  const { attempt, say } = useFeedback();

  async function save(format: ReportFormat): Promise<void> {
    onClose();
    say({ text: t("popup_exported", { file: saveReport(report(), format) }) });
  }

  return (
    <Dialog title={t("popup_exportTitle")} onClose={onClose}>
      <p class="muted small">{t("popup_exportText")}</p>
      <div class="formats">
        {FORMATS.map(([format, name]) => (
          <button key={format} type="button" class="button format" onClick={() => attempt(() => save(format))}>
            <Icon name="download" />
            <strong>{name}</strong> <span class="muted small">{t(`popup_format_${format}`)}</span>
          </button>
        ))}
      </div>
    </Dialog>
  );
}

export function ExportButton({ report }: { report: () => Report }): VNode {
  const [open, setOpen] = useState(false);
  return (
    <>
      <IconButton icon="download" label={t("popup_exportTitle")} aria-haspopup="dialog" onClick={() => setOpen(true)} />
      {open && <ExportDialog report={report} onClose={() => setOpen(false)} />}
    </>
  );
}
