import type { ComponentChildren, VNode } from "preact";
import { useEffect } from "preact/hooks";
import { t } from "../../platform/i18n.ts";

interface PageProps {
  title: string;
  intro?: ComponentChildren;
  actions?: ComponentChildren;
  children?: ComponentChildren;
}

export function focusHeading(): void {
  document.querySelector("h1")?.focus({ preventScroll: true });
}

export function Page({ title, intro, actions, children }: PageProps): VNode {
  useEffect(() => {
    document.title = `${title} – ${t("extensionName")}`;
  }, [title]);

  return (
    <div class="page stack">
      <div class="page-head row">
        <div class="page-title stack">
          <h1 tabIndex={-1}>{title}</h1>
          {intro && <div class="muted">{intro}</div>}
        </div>
        {actions && <div class="row">{actions}</div>}
      </div>
      {children}
    </div>
  );
}
