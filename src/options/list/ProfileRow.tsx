import type { VNode } from "preact";
import { useRef, useState } from "preact/hooks";
import type { Mode, Profile } from "../../model/profile.ts";
import type { StoredProfile, StoreView } from "../../model/store.ts";
import { hostOfTeam, isPaused, type SharedProfile } from "../../model/team.ts";
import { t } from "../../platform/i18n.ts";
import { Badge } from "../../ui/Badge.tsx";
import { Button, IconButton } from "../../ui/Button.tsx";
import { Segmented } from "../../ui/toggles.tsx";
import { askForAccess } from "../access/grants.ts";
import { hrefOf } from "../shell/route.ts";
import { PauseButton } from "../team/PauseButton.tsx";
import { exportProfile } from "../transfer/export.ts";
import { MODE_TONES, modeOptions } from "../wording/modes.ts";
import { duplicate, remove, setMode } from "./actions.ts";
import { ProfileSummary } from "./ProfileSummary.tsx";

function ModeSwitch({ stored }: { stored: StoredProfile }): VNode {
  const [pending, setPending] = useState<Mode>();
  const latest = useRef({ stored, writes: Promise.resolve(), waiting: 0 }).current;
  if (latest.waiting === 0) latest.stored = stored;

  // Arrow keys pass through each choice, and every write has to build on the one before.
  function change(mode: Mode): void {
    askForAccess([{ ...stored.profile, mode }]);
    setPending(mode);
    latest.waiting++;
    latest.writes = latest.writes.then(async () => {
      latest.stored = (await setMode(latest.stored, mode)) ?? latest.stored;
      if (--latest.waiting === 0) setPending(undefined);
    });
  }

  return (
    <Segmented
      hideLabel
      label={t("options_modeOf", { name: stored.profile.name })}
      options={modeOptions()}
      value={pending ?? stored.profile.mode ?? "block"}
      onChange={change}
    />
  );
}

interface ProfileRowProps {
  profile: Profile;
  /** The one is set for the person's own profile, and the other for the organisation's or a team's. */
  stored?: StoredProfile;
  shared?: SharedProfile;
  needsAccess: boolean;
  store: StoreView;
}

export function ProfileRow({ profile, stored, shared, needsAccess, store }: ProfileRowProps): VNode {
  const { name, mode = "block" } = profile;
  return (
    <li class="profile-row row">
      <div class="profile-about">
        <div class="row">
          <a class="item-title" href={stored ? hrefOf("profile", stored.id) : hrefOf("managed", name)}>
            {name}
          </a>
          {shared && (
            <Badge tone="info" icon="lock">
              {shared.team ? t("team_badge", { host: hostOfTeam(shared.team) }) : t("options_managed")}
            </Badge>
          )}
          {needsAccess && (
            <Badge tone="warning" icon="warning">
              {t("options_needsAccess")}
            </Badge>
          )}
        </div>
        <ProfileSummary profile={profile} />
      </div>
      <div class="profile-controls row">
        {needsAccess && (
          <Button small aria-label={t("options_allowAccessFor", { name })} onClick={() => askForAccess([profile])}>
            {t("options_allowAccess")}
          </Button>
        )}
        {stored ? (
          <ModeSwitch stored={stored} />
        ) : (
          <Badge tone={MODE_TONES[mode]}>
            {t(shared && isPaused(shared) ? "popup_paused" : `options_mode_${mode}`)}
          </Badge>
        )}
        <div class="profile-actions">
          <IconButton icon="download" label={t("options_exportOne", { name })} onClick={() => exportProfile(profile)} />
          <IconButton icon="copy" label={t("options_duplicate", { name })} onClick={() => duplicate(profile, store)} />
          {shared && <PauseButton shared={shared} />}
          {stored && <IconButton icon="trash" label={t("options_delete", { name })} onClick={() => remove(stored)} />}
        </div>
      </div>
    </li>
  );
}
