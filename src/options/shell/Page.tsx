import type { ComponentChildren, VNode } from "preact";
import { useEffect } from "preact/hooks";
import { t } from "../../platform/i18n.ts";
import { Icon } from "../../ui/Icon.tsx";
import { hrefOf } from "./route.ts";

interface PageProps {
  title: string;
  intro?: ComponentChildren;
  actions?: ComponentChildren;
  hasBackLink?: boolean;
  children?: ComponentChildren;
}

export function focusHeading(): void {
  document.querySelector("h1")?.focus({ preventScroll: true });
}

export function Page({ title, intro, actions, hasBackLink, children }: PageProps): VNode {
  useEffect(() => {
    document.title = `${title} – ${t("extensionName")}`;
  }, [title]);

  return (
    <div class="page stack">
      <div class="page-head row">
        <div class="page-title stack">
          {hasBackLink && (
            <a class="back-link" href={hrefOf("")}>
              <Icon name="back" /> {t("options_allProfiles")}
            </a>
          )}
          <h1 tabIndex={-1}>{title}</h1>
          {intro && <div class="muted">{intro}</div>}
        </div>
        {actions && <div class="row">{actions}</div>}
      </div>
      {children}
    </div>
  );
}
