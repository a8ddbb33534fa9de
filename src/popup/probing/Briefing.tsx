import type { VNode } from "preact";
import { useEffect, useState } from "preact/hooks";
import { ALL_SITES } from "../../platform/access.ts";
import { browser } from "../../platform/browser.ts";
import { t } from "../../platform/i18n.ts";
import { Notice } from "../../ui/Notice.tsx";

/** What the probe will do, and what it cannot undo. */
export function Briefing(): VNode {
  const [hasAllSites, setHasAllSites] = useState(true);
  useEffect(() => void browser.permissions.contains({ origins: ALL_SITES }).then(setHasAllSites), []);
  const accessPage = browser.runtime.getURL(`src/options/index.html#/access?origins=${ALL_SITES.join(",")}`);

  return (
    <>
      <p>{t("probe_intro")}</p>
      <Notice tone="warning" title={t("probe_draftsTitle")}>
        {t("probe_drafts")}
      </Notice>
      {!hasAllSites && (
        <p class="muted small">
          {t("probe_limitedAccess")}{" "}
          <a href={accessPage} target="_blank" rel="noreferrer">
            {t("probe_allowAllSites")}
          </a>
        </p>
      )}
    </>
  );
}
