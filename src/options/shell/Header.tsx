import type { VNode } from "preact";
import { t } from "../../platform/i18n.ts";
import { Logo } from "../../ui/Icon.tsx";
import { hrefOf } from "./route.ts";

const LINKS = [
  { page: "", label: "options_profiles" },
  { page: "counts", label: "counts_title" },
  { page: "settings", label: "options_settings" },
  { page: "welcome", label: "options_gettingStarted" },
] as const;

export function Header({ current }: { current: string }): VNode {
  const section = LINKS.some(({ page }) => page === current) ? current : "";
  return (
    <header class="app-header">
      <div class="row">
        <p class="brand row">
          <Logo size={32} />
          {t("extensionName")}
        </p>
        <nav class="row">
          {LINKS.map(({ page, label }) => (
            <a key={page} href={hrefOf(page)} aria-current={page === section ? true : undefined}>
              {t(label)}
            </a>
          ))}
        </nav>
      </div>
    </header>
  );
}
