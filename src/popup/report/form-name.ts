import type { FormReport } from "../../model/report.ts";
import { t } from "../../platform/i18n.ts";

/** Without a form, the heading for findings about the page as a whole. */
export function formName(forms: readonly FormReport[], index: number | undefined): string {
  const form = index === undefined ? undefined : forms[index];
  if (index === undefined || !form) return t("popup_wholePage");
  if (form.formless) return t("popup_formless");
  return form.name ? t("popup_formNamed", { name: form.name }) : t("popup_formNumbered", { number: index + 1 });
}
