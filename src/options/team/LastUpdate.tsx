import type { VNode } from "preact";
import type { Team } from "../../model/team.ts";
import { dateAndTime, t } from "../../platform/i18n.ts";
import { ChangeList } from "../changes/ChangeList.tsx";
import { Fold } from "../shell/Fold.tsx";
import { Group } from "../transfer/Group.tsx";

export function LastUpdate({ team: { lastUpdate, copy } }: { team: Team }): VNode | null {
  if (!lastUpdate) return null;
  const { at, added, changed, removed } = lastUpdate;
  const changesIn = (name: string): VNode => {
    const [before, after] = [lastUpdate.before, copy?.profiles].map((all) => all?.find((each) => each.name === name));
    return (
      <div class="stack">
        <p class="item-title">{name}</p>
        {before && after ? (
          <ChangeList before={before} after={after} />
        ) : (
          <p class="muted">{t("team_tooLargeToCompare")}</p>
        )}
      </div>
    );
  };
  return (
    <Fold title={t("team_lastUpdate", { time: dateAndTime(at) })}>
      {copy?.note && <p class="release-note">{copy.note}</p>}
      <Group title={t("team_changed")} tone="warning" items={changed}>
        {changesIn}
      </Group>
      <Group title={t("options_previewAdded")} tone="success" items={added}>
        {(name) => name}
      </Group>
      <Group title={t("team_removed")} tone="error" items={removed}>
        {(name) => name}
      </Group>
    </Fold>
  );
}
