import type { VNode } from "preact";
import { useState } from "preact/hooks";
import type { StoreView } from "../../model/store.ts";
import { plural, t } from "../../platform/i18n.ts";
import { writeProfileFile } from "../../profiles/file.ts";
import { MAX_NOTE_LENGTH } from "../../profiles/limits.ts";
import { Button } from "../../ui/Button.tsx";
import { Dialog } from "../../ui/Dialog.tsx";
import { download } from "../../ui/download.ts";
import { TextArea } from "../../ui/fields.tsx";
import { Notice } from "../../ui/Notice.tsx";
import { Checkbox } from "../../ui/toggles.tsx";
import { Paged } from "../shell/Paged.tsx";
import { announce } from "../shell/Toast.tsx";

export function PublishDialog({ store, onClose }: { store: StoreView; onClose: () => void }): VNode {
  const own = store.profiles.map(({ profile }) => profile);
  const [leftOut, setLeftOut] = useState<string[]>([]);
  const [note, setNote] = useState("");
  const chosen = own.filter(({ name }) => !leftOut.includes(name));
  const off = chosen.filter(({ mode }) => mode === "off").map(({ name }) => name);
  const { length } = note.trim();
  const isTooLong = length > MAX_NOTE_LENGTH;

  function save(): void {
    download("formproof-team.json", writeProfileFile(chosen, note.trim() || undefined));
    onClose();
    announce(plural("team_published", chosen.length));
  }

  const actions = (
    <>
      <Button onClick={onClose}>{t("ui_cancel")}</Button>
      <Button variant="primary" icon="download" disabled={chosen.length === 0 || isTooLong} onClick={save}>
        {t("team_download")}
      </Button>
    </>
  );
  return (
    <Dialog title={t("team_publish")} onClose={onClose} actions={actions}>
      <p class="muted">{t("team_publishIntro")}</p>
      <TextArea
        autofocus
        rows={3}
        label={t("team_noteLabel")}
        hint={t("team_noteHint")}
        error={isTooLong ? t("profiles_tooLong", { count: length, limit: MAX_NOTE_LENGTH }) : undefined}
        value={note}
        onChange={setNote}
      />
      <fieldset class="stack">
        <legend class="field-label">{t("options_profiles")}</legend>
        <Paged items={own} pageSize={20}>
          {({ name }) => (
            <li key={name}>
              <Checkbox
                label={name}
                checked={!leftOut.includes(name)}
                onChange={(isIn) => setLeftOut(isIn ? leftOut.filter((each) => each !== name) : [...leftOut, name])}
              />
            </li>
          )}
        </Paged>
      </fieldset>
      {off.length > 0 && <Notice tone="warning">{t("team_publishesOff", { names: off.join(", ") })}</Notice>}
    </Dialog>
  );
}
