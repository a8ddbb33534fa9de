import type { VNode } from "preact";
import { useEffect, useState } from "preact/hooks";
import type { Profile } from "../../model/profile.ts";
import type { StoredProfile } from "../../model/store.ts";
import { dateAndTime, plural, t } from "../../platform/i18n.ts";
import { send } from "../../platform/send.ts";
import { Button } from "../../ui/Button.tsx";
import { EmptyState } from "../../ui/EmptyState.tsx";
import { ChangeList } from "../changes/ChangeList.tsx";
import { changesBetween } from "../changes/diff.ts";
import { Fold } from "../shell/Fold.tsx";
import { announceFailure } from "../shell/Toast.tsx";
import { useEditing } from "./context.ts";
import type { Slot } from "./draft/slot.ts";

function Version({ version, profile }: { version: StoredProfile; profile: Slot<Profile> }): VNode {
  const { undoable } = useEditing();
  const number = version.revision;
  const differences = changesBetween(profile.value, version.profile).length;
  return (
    <li class="version">
      <div class="row">
        <h3>{t("options_version", { number })}</h3>
        <p class="muted grow">{dateAndTime(version.savedAt)}</p>
        <Button
          small
          icon="history"
          aria-label={t("options_restoreVersion", { number })}
          onClick={() => undoable(t("options_restored", { number }), () => profile.set(version.profile))}
        >
          {t("options_restore")}
        </Button>
      </div>
      {differences === 0 ? (
        <p class="muted small">{t("options_noDifference")}</p>
      ) : (
        <Fold title={plural("options_differences", differences)}>
          <ChangeList before={profile.value} after={version.profile} />
        </Fold>
      )}
    </li>
  );
}

export function HistoryTab({ base, profile }: { base: StoredProfile; profile: Slot<Profile> }): VNode | null {
  const [versions, setVersions] = useState<StoredProfile[]>();

  useEffect(() => {
    send("profileHistory", { id: base.id }).then(setVersions, announceFailure);
  }, [base]);

  if (!versions) return null;
  if (versions.length === 0) {
    return (
      <div class="card">
        <EmptyState icon="history" title={t("options_noHistory")}>
          {t("options_historyIntro")}
        </EmptyState>
      </div>
    );
  }
  return (
    <div class="card flush">
      <div class="version">
        <h2>{t("options_earlierVersions")}</h2>
        <p class="muted">{t("options_historyIntro")}</p>
      </div>
      <ul class="plain-list rows">
        {versions.map((version) => (
          <Version key={version.revision} version={version} profile={profile} />
        ))}
      </ul>
    </div>
  );
}
