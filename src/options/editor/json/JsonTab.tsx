import type { VNode } from "preact";
import { useId, useRef } from "preact/hooks";
import type { Profile } from "../../../model/profile.ts";
import { t, translate } from "../../../platform/i18n.ts";
import { isSelector } from "../../../platform/selector.ts";
import { readProfileText } from "../../../profiles/file.ts";
import { Button } from "../../../ui/Button.tsx";
import { download } from "../../../ui/download.ts";
import { useEditedText } from "../../../ui/edited-text.ts";
import { announceFailure } from "../../shell/Toast.tsx";
import type { Slot } from "../draft/slot.ts";
import { Verdict } from "../parts/Verdict.tsx";
import { CodeEditor, selectLine } from "./CodeEditor.tsx";
import { profileText } from "./profile-text.ts";

function downloadSchema(): void {
  import("../../../../schema/profile.schema.json?raw").then(
    (schema) => download("profile.schema.json", schema.default),
    announceFailure,
  );
}

interface JsonTabProps {
  profile: Slot<Profile>;
  /** What was typed here while it cannot be read as a profile. The editor keeps it, so that it is never lost. */
  faultyText: string | undefined;
  onFaultyText: (text: string | undefined) => void;
}

export function JsonTab({ profile, faultyText, onFaultyText }: JsonTabProps): VNode {
  const [soundText, setSoundText] = useEditedText(profile.value, profileText);
  const area = useRef<HTMLTextAreaElement>(null);
  const statusId = useId();
  const text = faultyText ?? soundText;
  const lastRead = useRef<{ text: string; result: ReturnType<typeof readProfileText> }>(undefined);

  function read(source: string): ReturnType<typeof readProfileText> {
    if (lastRead.current?.text !== source) {
      lastRead.current = { text: source, result: readProfileText(source, translate, isSelector) };
    }
    return lastRead.current.result;
  }

  function change(typed: string): void {
    const result = read(typed);
    onFaultyText("problems" in result ? typed : undefined);
    if ("problems" in result) return;
    setSoundText(typed, result.profile);
    profile.set(result.profile);
  }

  const result = read(text);
  const problems = "problems" in result ? result.problems : [];
  return (
    <div class="card stack">
      <div class="row">
        <p class="muted json-intro">{t("options_jsonIntro")}</p>
        <Button small icon="download" onClick={downloadSchema}>
          {t("options_schema")}
        </Button>
      </div>
      <CodeEditor
        label={t("options_jsonLabel")}
        text={text}
        faultyLines={problems.map(({ line = 1 }) => line)}
        describedBy={statusId}
        readOnly={profile.readOnly}
        inputRef={area}
        onChange={change}
      />
      <div id={statusId} class="json-status stack" aria-live="polite">
        {problems.length === 0 && <Verdict verdict={{ tone: "success", text: t("options_jsonSound") }} />}
        {problems.map(({ message, line = 1, column }, index) => (
          <p key={index} class="json-problem">
            <Button small variant="danger" onClick={() => area.current && selectLine(area.current, line, column)}>
              {t("options_line", { line })}
            </Button>{" "}
            <span class="grow">{message}</span>
          </p>
        ))}
      </div>
    </div>
  );
}
