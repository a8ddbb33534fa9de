import type { ComponentChildren, VNode } from "preact";
import type { CheckInfo, Finding } from "../../model/report.ts";
import { t } from "../../platform/i18n.ts";
import { lines, oneLine, pathText } from "../../reports/visible.ts";
import { IconButton } from "../../ui/Button.tsx";
import { useFeedback } from "../shell/feedback.tsx";

interface FindingDetailsProps {
  finding: Finding;
  info: CheckInfo | undefined;
  /** What can be done with it. */
  children: ComponentChildren;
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

export function FindingDetails({ finding, info, children }: FindingDetailsProps): VNode {
  const { path, fix, fixedMarkup, element } = finding;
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
      {children}
    </div>
  );
}
