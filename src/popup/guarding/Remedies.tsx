import type { VNode } from "preact";
import type { GuardStatus } from "../../model/requests/guard.ts";
import { plural, t } from "../../platform/i18n.ts";
import { send } from "../../platform/send.ts";
import { Button } from "../../ui/Button.tsx";
import { HelpLink } from "./HelpLink.tsx";

const MOST_LISTED = 3;

interface Props {
  tabId: number;
  status: GuardStatus;
  /** Does something, and then reads the status again. */
  act(request: () => Promise<void>, done?: string): void;
}

/** The same ways on as in the page, which may have removed them or moved on. */
export function Remedies({ tabId, status: { blocked, lapses }, act }: Props): VNode {
  return (
    <>
      {blocked && (
        <div class="remedy" data-tone="error">
          <p>
            <strong>{plural("guard_blocked", blocked.failures.length)}</strong>
            {blocked.failures.slice(0, MOST_LISTED).map(({ field, message, help }, index) => (
              <span key={index} class="note">
                {field} <span class="muted">{message}</span> <HelpLink help={help} field={field} />
              </span>
            ))}
          </p>
          {blocked.canOverride && (
            <Button small onClick={() => act(() => send("saveAnyway", { tabId, frameId: blocked.frameId }))}>
              {t("guard_saveAnyway")}
            </Button>
          )}
          <Button
            small
            variant="ghost"
            onClick={() => act(() => navigator.clipboard.writeText(blocked.complaint), t("guard_complaintCopied"))}
          >
            {t("guard_ruleIsWrong")}
          </Button>
        </div>
      )}
      {lapses.map(({ text, mend }) => (
        <div key={text} class="remedy" data-tone="warning">
          <p>{text}</p>
          {mend && (
            <Button
              small
              onClick={() =>
                act(
                  () => send("amendInTab", { ...mend, tabId }),
                  t(mend.profile.managed ? "guard_amendedInTab" : "guard_amended"),
                )
              }
            >
              {mend.label}
            </Button>
          )}
          <Button small variant="ghost" onClick={() => act(() => send("dismissLapse", { tabId, text }))}>
            {t("popup_dismissLapse")}
          </Button>
        </div>
      ))}
    </>
  );
}

/** The controls that go unchecked, each with a way to undo that. */
export function IgnoredControls({ tabId, status, act }: Props): VNode | null {
  const all = status.forms.flatMap((form) => (form.ignored ?? []).map((control) => ({ ...control, form })));
  const controls = [...new Map(all.map((each) => [`${each.form.profile} ${each.form.index} ${each.selector}`, each]))];
  if (controls.length === 0) return null;
  const undo = ({ form: { profile: name, managed, index }, selector }: (typeof all)[number]): Promise<void> =>
    send("amendInTab", {
      tabId,
      profile: { name, managed },
      changes: [{ form: index, remove: "ignore", entry: selector }],
    });
  return (
    <details class="fold">
      <summary>{t("popup_notSaves", { count: controls.length })}</summary>
      <ul class="plain-list stack">
        {controls.map(([key, control]) => (
          <li key={key} class="row small">
            <span class="grow">{control.name}</span>
            <Button
              small
              aria-label={`${t("popup_undo")}: ${control.name}`}
              onClick={() => act(() => undo(control), t("popup_countsAgain", { name: control.name }))}
            >
              {t("popup_undo")}
            </Button>
          </li>
        ))}
      </ul>
    </details>
  );
}
