import type { VNode } from "preact";
import type { CheckInfo, Finding } from "../../model/report.ts";
import { t } from "../../platform/i18n.ts";
import { lines, oneLine, pathText } from "../../reports/visible.ts";
import { Button, IconButton } from "../../ui/Button.tsx";
import type { Outline } from "../report/use-outline.ts";
import { useFeedback } from "../shell/feedback.tsx";

export interface FindingDetailsProps {
  finding: Finding;
  info: CheckInfo | undefined;
  outline: Outline;
  onIgnore: (finding: Finding, reach: "finding" | "check") => void;
}

function Copyable({ text, label }: { text: string; label: string }): VNode {
  const { attempt, say } = useFeedback();
  async function copy(): Promise<void> {
    await navigator.clipboard.writeText(text);
    say({ text: t("popup_copied") });
  }
  return (
    <div class="copyable">
      <code class="grow">{lines(text).join("\n")}</code>
      <IconButton small icon="copy" label={label} onClick={() => attempt(copy)} />
    </div>
  );
}

export function FindingDetails({ finding, info, outline, onIgnore }: FindingDetailsProps): VNode {
  const { check, path, related, fix, fixedMarkup, element } = finding;
  return (
    <div class="details stack">
      <dl>
        <dt>{t("popup_fix")}</dt>
        <dd>
          {oneLine(fix)}
          {fixedMarkup && <Copyable text={fixedMarkup} label={t("popup_copyMarkup")} />}
        </dd>
        {info && (
          <>
            <dt>{t("popup_why")}</dt>
            <dd>{info.why}</dd>
          </>
        )}
        <dt>{t("popup_element")}</dt>
        <dd>
          {element && <code>{oneLine(element)}</code>}
          <Copyable text={pathText(path)} label={t("popup_copyPath")} />
        </dd>
      </dl>
      <div class="row">
        <Button small icon="eye" onClick={() => outline([path, ...related], { reveal: true })}>
          {t("popup_showInPage")}
        </Button>
        <Button small variant="ghost" onClick={() => onIgnore(finding, "finding")}>
          {t("popup_ignoreFinding")}
        </Button>
        <Button small variant="ghost" title={check} onClick={() => onIgnore(finding, "check")}>
          {t("popup_ignoreCheck")}
        </Button>
      </div>
    </div>
  );
}
