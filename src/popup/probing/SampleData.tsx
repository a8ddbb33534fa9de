import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { errorMessage } from "../../model/error.ts";
import { plural, t } from "../../platform/i18n.ts";
import { send } from "../../platform/send.ts";
import { Button } from "../../ui/Button.tsx";
import { Notice } from "../../ui/Notice.tsx";
import { Checkbox } from "../../ui/toggles.tsx";
import type { Tone } from "../../ui/tone.ts";

interface SampleDataProps {
  tabId: number;
  canRestore: boolean;
  onChange(): Promise<void>;
}

interface Said {
  tone: Tone;
  text: string;
}

async function fill(tabId: number, answersRadios: boolean): Promise<Said> {
  const { filled, unfilled } = await send("fillSample", { tabId, answersRadios });
  const text = filled > 0 ? plural("probe_filled", filled) : t("probe_nothingToFill");
  if (unfilled.length === 0) return { tone: filled > 0 ? "success" : "info", text };
  return { tone: "warning", text: `${text} ${t("probe_unfilled", { fields: unfilled.join(", ") })}` };
}

async function restore(tabId: number): Promise<Said> {
  const { restored, lost } = await send("restoreValues", { tabId });
  if (lost.length > 0) return { tone: "error", text: t("probe_lost", { fields: lost.join(", ") }) };
  return { tone: "success", text: restored > 0 ? plural("probe_restored", restored) : t("probe_nothingToRestore") };
}

export function SampleData({ tabId, canRestore, onChange }: SampleDataProps): VNode {
  const [busy, setBusy] = useState<"fill" | "restore">();
  const [answersRadios, setAnswersRadios] = useState(false);
  const [said, setSaid] = useState<Said>();

  async function run(action: "fill" | "restore"): Promise<void> {
    setBusy(action);
    const work = action === "fill" ? fill(tabId, answersRadios) : restore(tabId);
    setSaid(await work.catch((error): Said => ({ tone: "error", text: errorMessage(error) })));
    await onChange();
    setBusy(undefined);
  }

  return (
    <section class="card stack" aria-labelledby="sample-title">
      <h2 id="sample-title">{t("probe_sampleTitle")}</h2>
      <p>{t("probe_sampleIntro")}</p>
      <Checkbox
        label={t("probe_answerRadios")}
        hint={t("probe_answerRadiosHint")}
        checked={answersRadios}
        onChange={setAnswersRadios}
      />
      <div class="row">
        <Button icon="edit" busy={busy === "fill"} onClick={() => run("fill")}>
          {t("probe_fill")}
        </Button>
        {/* It stays once used, or the focus would be lost. */}
        {(canRestore || said) && (
          <Button icon="undo" busy={busy === "restore"} onClick={() => run("restore")}>
            {t("probe_restore")}
          </Button>
        )}
      </div>
      <div role="status" class="probe-status">
        {said && <Notice tone={said.tone}>{said.text}</Notice>}
      </div>
    </section>
  );
}
