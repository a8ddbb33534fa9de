import type { VNode } from "preact";
import type { Activity } from "../../model/requests/guard.ts";
import { interfaceLanguage, t } from "../../platform/i18n.ts";
import { Badge } from "../../ui/Badge.tsx";
import { HelpLink } from "./HelpLink.tsx";

const OUTCOMES = {
  blocked: { text: "popup_blocked", tone: "error" },
  warned: { text: "popup_warned", tone: "warning" },
  "saved-anyway": { text: "popup_savedAnyway", tone: "warning" },
  "let-through": { text: "popup_letThrough", tone: "neutral" },
  unguarded: { text: "popup_unguarded", tone: "error" },
} as const;

export function ActivityLog({ activity }: { activity: Activity[] }): VNode {
  const clock = new Intl.DateTimeFormat(interfaceLanguage(), { timeStyle: "short" });
  return (
    <details class="fold">
      <summary>{t("popup_activity", { count: activity.length })}</summary>
      <ol class="plain-list stack">
        {activity.map(({ at, field, message, help, outcome }, index) => (
          <li key={index} class="row small">
            <time class="muted" dateTime={new Date(at).toISOString()}>
              {clock.format(at)}
            </time>
            <span class="grow">
              {field} <span class="muted">{message}</span> <HelpLink help={help} field={field} />
            </span>
            <Badge tone={OUTCOMES[outcome].tone}>{t(OUTCOMES[outcome].text)}</Badge>
          </li>
        ))}
      </ol>
    </details>
  );
}
