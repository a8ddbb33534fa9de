import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { describeChecks, type PageReport, REPORT_FORMAT, type Report } from "../../model/report.ts";
import { browser } from "../../platform/browser.ts";
import { t, translate } from "../../platform/i18n.ts";
import { REPORT_FORMATS, renderReport } from "../../reports/index.ts";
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

function reportOf(page: PageReport): Report {
  const ids = page.findings.map(({ check }) => check);
  return { formproof: REPORT_FORMAT, pages: [page], checks: describeChecks(ids, translate) };
}

function ExportDialog({ page, onClose }: { page: PageReport; onClose: () => void }): VNode {
  const { attempt, say } = useFeedback();

  async function save(format: (typeof FORMATS)[number][0]): Promise<void> {
    onClose();
    const date = new Date();
    const { extension, mimeType } = REPORT_FORMATS[format];
    // Swedish writes the local day as YYYY-MM-DD.
    const stem = ["formproof", hostOf(page.url), date.toLocaleDateString("sv")].filter(Boolean).join("-");
    const file = `${stem}.${extension}`;
    const { version } = browser.runtime.getManifest();
    download(file, renderReport(reportOf(page), format, translate, { date, version }), mimeType);
    say({ text: t("popup_exported", { file }) });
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

export function ExportButton({ page }: { page: PageReport }): VNode {
  const [open, setOpen] = useState(false);
  return (
    <>
      <IconButton icon="download" label={t("popup_exportTitle")} aria-haspopup="dialog" onClick={() => setOpen(true)} />
      {open && <ExportDialog page={page} onClose={() => setOpen(false)} />}
    </>
  );
}
