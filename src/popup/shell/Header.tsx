import type { ComponentChildren, VNode } from "preact";
import { t } from "../../platform/i18n.ts";
import { Logo } from "../../ui/Icon.tsx";

interface HeaderProps {
  /** What is reported on. */
  subject?: string;
  children?: ComponentChildren;
}

export function Header({ subject, children }: HeaderProps): VNode {
  return (
    <header class="top-bar">
      <Logo size={32} />
      <div class="grow">
        <h1>{t("extensionName")}</h1>
        {subject && (
          <p class="subject muted small" title={subject}>
            {subject}
          </p>
        )}
      </div>
      {children}
    </header>
  );
}
