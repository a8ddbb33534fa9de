import type { VNode } from "preact";
import { isPaused, type SharedProfile } from "../../model/team.ts";
import { t } from "../../platform/i18n.ts";
import { send } from "../../platform/send.ts";
import { IconButton } from "../../ui/Button.tsx";
import { afterWrite } from "../shell/store.ts";
import { announce } from "../shell/Toast.tsx";

/** What the organisation has set cannot be paused. */
export function PauseButton({ shared }: { shared: SharedProfile }): VNode | null {
  const {
    team,
    fileName,
    profile: { name },
  } = shared;
  if (!team || team.byPolicy) return null;
  const paused = !isPaused(shared);
  const toggle = (): Promise<void> =>
    afterWrite(send("pauseTeamProfile", { id: team.id, name: fileName, paused }), () =>
      announce(t(paused ? "team_pausedOne" : "team_resumedOne", { name })),
    );
  return (
    <IconButton
      icon={paused ? "pause" : "play"}
      label={t(paused ? "team_pause" : "team_resume", { name })}
      onClick={toggle}
    />
  );
}
