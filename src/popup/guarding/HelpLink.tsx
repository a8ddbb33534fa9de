import type { VNode } from "preact";
import { t } from "../../platform/i18n.ts";

/** The address comes by way of a page's script, so its scheme is checked once more. */
export function HelpLink({ help, field }: { help: string | undefined; field: string }): VNode | null {
  return help && /^https?:\/\//i.test(help) ? (
    <a href={help} title={help} target="_blank" rel="noreferrer" aria-label={`${t("guard_help")}: ${field}`}>
      {t("guard_help")}
    </a>
  ) : null;
}
