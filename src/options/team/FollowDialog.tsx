import type { VNode } from "preact";
import { useId, useState } from "preact/hooks";
import { errorMessage } from "../../model/error.ts";
import type { StoreView } from "../../model/store.ts";
import { type Fetched, hostOfTeam } from "../../model/team.ts";
import { patternFor, requestAccess } from "../../platform/access.ts";
import { t } from "../../platform/i18n.ts";
import { send } from "../../platform/send.ts";
import { teamAddress } from "../../profiles/team/address.ts";
import { Button } from "../../ui/Button.tsx";
import { Dialog } from "../../ui/Dialog.tsx";
import { TextField } from "../../ui/fields.tsx";
import { Notice } from "../../ui/Notice.tsx";
import { Checkbox } from "../../ui/toggles.tsx";
import { setMode } from "../list/actions.ts";
import { Reasons } from "../transfer/Import.tsx";
import { ImportPreview } from "../transfer/ImportPreview.tsx";
import { ReleaseNote } from "./ReleaseNote.tsx";

interface FollowProps {
  store: StoreView;
  onClose: () => void;
}

interface Found {
  url: string;
  fetched: Fetched;
}

function FirstPreview({ url, fetched, store, onClose }: Found & FollowProps): VNode {
  const { profiles, note } = fetched.edition;
  const [existing] = useState(store.teams.find((team) => team.url === url)?.copy?.profiles ?? []);
  const [switchesOff, setSwitchesOff] = useState(true);
  // Someone who imported this file by hand would go on being blocked by its old rules.
  const names = new Set(profiles.map(({ name }) => name));
  const namesakes = store.profiles.filter(({ profile }) => profile.mode !== "off" && names.has(profile.name));

  async function follow(): Promise<void> {
    await send("followTeam", { url, fetched });
    for (const stored of switchesOff ? namesakes : []) await setMode(stored, "off");
  }

  return (
    <ImportPreview
      isWhole
      fileName={hostOfTeam({ url })}
      intro={t("team_previewIntro")}
      onApply={follow}
      {...{ profiles, existing, onClose }}
    >
      <ReleaseNote note={note} />
      {namesakes.length > 0 && (
        <Checkbox
          label={t("team_switchOff")}
          hint={namesakes.map(({ profile }) => profile.name).join(", ")}
          checked={switchesOff}
          onChange={setSwitchesOff}
        />
      )}
    </ImportPreview>
  );
}

export function FollowDialog({ store, onClose }: FollowProps): VNode {
  const [text, setText] = useState("");
  const [mistake, setMistake] = useState<string>();
  const [answer, setAnswer] = useState<Found | { reasons: string[] } | "awaited">();
  const formId = useId();

  async function look(event: Event): Promise<void> {
    event.preventDefault();
    const address = teamAddress(text);
    setMistake("problem" in address ? t(address.problem) : undefined);
    if ("problem" in address || answer === "awaited") return;
    setAnswer("awaited");
    // A refusal is not the end: a server that is open to all can be read without access.
    await requestAccess([patternFor(new URL(address.url))]);
    const fetched = await send("previewTeam", address).catch((error) => ({ reasons: [errorMessage(error)] }));
    setAnswer("reasons" in fetched ? fetched : { ...address, fetched });
  }

  if (typeof answer === "object" && "fetched" in answer)
    return <FirstPreview {...answer} store={store} onClose={onClose} />;
  const actions = (
    <>
      <Button onClick={onClose}>{t("ui_cancel")}</Button>
      <Button variant="primary" type="submit" form={formId} busy={answer === "awaited"}>
        {t("team_look")}
      </Button>
    </>
  );
  return (
    <Dialog title={t("team_follow")} onClose={onClose} actions={actions}>
      <form id={formId} onSubmit={look}>
        <TextField
          autofocus
          code
          required
          inputMode="url"
          label={t("team_address")}
          hint={t("team_addressHint")}
          placeholder="https://intranet.example.com/formproof-team.json"
          error={mistake}
          value={text}
          onChange={setText}
        />
      </form>
      {mistake && (
        <p role="alert" class="visually-hidden">
          {mistake}
        </p>
      )}
      {typeof answer === "object" && !mistake && (
        <Notice tone="error" title={t("team_notFollowed")}>
          <Reasons reasons={answer.reasons} />
        </Notice>
      )}
    </Dialog>
  );
}
