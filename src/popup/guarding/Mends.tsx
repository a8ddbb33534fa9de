import type { VNode } from "preact";
import type { Mend, Side } from "../../model/amendment.ts";
import type { GuardedForm } from "../../model/requests/guard.ts";
import { plural, t } from "../../platform/i18n.ts";
import { send } from "../../platform/send.ts";
import { oneLine } from "../../reports/visible.ts";
import { Button, IconButton } from "../../ui/Button.tsx";
import { useOutline } from "../report/use-outline.ts";

const PARTS = { form: "popup_mendForm", field: "popup_mendField", button: "popup_mendButton" } as const;

interface MendsProps {
  tabId: number;
  form: GuardedForm;
  /** Does something, and then reads the status again. */
  act(request: () => Promise<void>, done?: string): void;
}

function Described({ side: { title, foundBy }, part }: { side: Side; part: Mend["part"] }): VNode {
  return (
    <td>
      {oneLine(title) || t(PARTS[part])}
      {foundBy && <code>{oneLine(foundBy)}</code>}
    </td>
  );
}

/** What a form has lost beside what seems to have taken its place. Nothing changes until the person says so. */
export function Mends({ tabId, form, act }: MendsProps): VNode | null {
  const outline = useOutline(tabId);
  const { profile: name, managed, index, mends = [] } = form;
  if (mends.length === 0) return null;
  const apply = (chosen: Mend[]): void =>
    act(
      () =>
        send("amendInTab", {
          tabId,
          profile: { name, managed },
          changes: chosen.map(({ change }) => ({ ...change, form: index })),
        }),
      t(managed ? "guard_amendedInTab" : "popup_mended"),
    );
  return (
    <div class="remedy" data-tone="warning">
      <p>
        <strong>{t("popup_pageChanged")}</strong> {plural("popup_mendIntro", mends.length, { name: form.name ?? name })}
      </p>
      <Button small variant="primary" onClick={() => apply(mends)}>
        {t("guard_mend")}
      </Button>
      <table class="mends">
        <thead>
          <tr>
            <th scope="col">{t("popup_mendBefore")}</th>
            <th scope="col">{t("popup_mendAfter")}</th>
            <td />
          </tr>
        </thead>
        <tbody>
          {mends.map((mend, place) => {
            const { part, before, after, path } = mend;
            const subject = after.title || after.foundBy;
            return (
              <tr key={place}>
                <Described side={before} part={part} />
                <Described side={after} part={part} />
                <td>
                  {path && (
                    <IconButton
                      small
                      icon="eye"
                      label={t("popup_mendShow", { name: subject })}
                      onClick={() => outline([path], { reveal: true })}
                    />
                  )}
                  {mends.length > 1 && (
                    <IconButton
                      small
                      icon="check"
                      label={t("popup_mendOne", { name: subject })}
                      onClick={() => apply([mend])}
                    />
                  )}
                </td>
              </tr>
            );
          })}
        </tbody>
      </table>
    </div>
  );
}
