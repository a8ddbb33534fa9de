import type { VNode } from "preact";
import type { GuardedForm } from "../../model/requests/guard.ts";
import { plural, t } from "../../platform/i18n.ts";
import { Badge } from "../../ui/Badge.tsx";
import { TestButton } from "../protect/TestButton.tsx";

const MOST_NAMED = 5;

const STATES = {
  blocks: { text: "popup_blocks", tone: "brand", icon: "shield" },
  partly: { text: "popup_partly", tone: "warning", icon: "warning" },
  warns: { text: "popup_warns", tone: "warning", icon: "warning" },
  "not-matched": { text: "popup_notMatched", tone: "neutral", icon: "search" },
  paused: { text: "popup_paused", tone: "warning", icon: "pause" },
} as const;

function some(names: string[]): string {
  return names.slice(0, MOST_NAMED).join(", ") + (names.length > MOST_NAMED ? "…" : "");
}

export function GuardedRow({ tabId, form, paused }: { tabId: number; form: GuardedForm; paused: boolean }): VNode {
  const { profile, name, state, fieldsFound, fieldsListed, missing = [], readOnly = [], problem } = form;
  const matched = state !== "not-matched";
  const { text, tone, icon } = STATES[paused && matched ? "paused" : state];
  return (
    <div class="guarded">
      <Badge tone={tone} icon={icon}>
        {t(text)}
      </Badge>
      <p class="grow">
        {name && !profile.split(" · ").includes(name) ? `${profile} · ${name}` : profile}{" "}
        {matched && fieldsListed > 0 && (
          <span class="found" data-tone={fieldsFound < fieldsListed ? "warning" : "neutral"}>
            {plural("popup_fieldsFound", fieldsListed, { found: fieldsFound })}
          </span>
        )}
        {matched && missing.length > 0 && (
          <span class="note muted">{t("popup_missingFields", { keys: some(missing) })}</span>
        )}
        {readOnly.length > 0 && <span class="note muted">{t("popup_readOnlyFields", { names: some(readOnly) })}</span>}
        {problem && <span class="note muted">{problem}</span>}
        {form.untested && !paused && (
          <span class="note untested" data-tone="warning">
            {t("popup_untested")}{" "}
            <TestButton
              small
              tabId={tabId}
              form={{ profile: { name: profile, managed: form.managed }, form: form.index }}
            />
          </span>
        )}
      </p>
    </div>
  );
}
