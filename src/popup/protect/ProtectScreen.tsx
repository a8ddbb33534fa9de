import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { plural, t } from "../../platform/i18n.ts";
import { send } from "../../platform/send.ts";
import { IconButton } from "../../ui/Button.tsx";
import { EmptyState } from "../../ui/EmptyState.tsx";
import { Select } from "../../ui/fields.tsx";
import { Header } from "../shell/Header.tsx";
import { Waiting } from "../shell/Waiting.tsx";
import { useDraft } from "./use-draft.ts";

interface ProtectScreenProps {
  tabId: number;
  subject: string;
  onLeave: () => void;
}

export function ProtectScreen({ tabId, subject, onLeave }: ProtectScreenProps): VNode {
  const request = useDraft(() => send("draftForms", { tabId }));
  const [chosen, choose] = useState(0);
  const { answer: drafts, Review } = request.value ?? {};
  const draft = drafts?.[chosen];
  const options = (drafts ?? []).map(({ form }, index) => ({
    value: String(index),
    label: plural("picker_formOption", form.fields.length, { name: form.name, first: form.fields[0]?.name ?? "" }),
  }));

  return (
    <>
      <Header subject={subject}>
        <IconButton icon="close" label={t("picker_backToReport")} onClick={onLeave} />
      </Header>
      {Review && draft ? (
        <Review tabId={tabId} draft={draft} onLeave={onLeave}>
          {options.length > 1 && (
            <Select
              label={t("picker_form")}
              value={String(chosen)}
              options={options}
              onChange={(index) => choose(Number(index))}
            />
          )}
        </Review>
      ) : (
        <main>
          {drafts ? (
            <EmptyState icon="form" tone="neutral" title={t("picker_nothingTitle")}>
              {t("picker_nothingText")}
            </EmptyState>
          ) : (
            <Waiting request={request} />
          )}
        </main>
      )}
    </>
  );
}
