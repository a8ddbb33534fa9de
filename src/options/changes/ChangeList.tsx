import type { VNode } from "preact";
import type { Profile } from "../../model/profile.ts";
import { t } from "../../platform/i18n.ts";
import { Paged } from "../shell/Paged.tsx";
import { describePlace } from "../wording/places.ts";
import { describeValue } from "../wording/values.ts";
import { changesBetween } from "./diff.ts";

const LONGEST_VALUE = 300;

function Value({ text, label }: { text: string; label: string }): VNode {
  return (
    <>
      <span class="change-kind">{label}</span>
      <span class="grow">{text.length > LONGEST_VALUE ? `${text.slice(0, LONGEST_VALUE)}…` : text}</span>
    </>
  );
}

/** What becomes different if `after` takes the place of `before`. */
export function ChangeList({ before, after }: { before: Profile; after: Profile }): VNode {
  const changes = changesBetween(before, after);
  if (changes.length === 0) return <p class="muted">{t("options_noDifference")}</p>;
  return (
    <Paged items={changes} pageSize={20} class="changes stack">
      {(change) => (
        <li key={JSON.stringify(change.path)}>
          <p>{describePlace(change.after === undefined ? before : after, change.path)}</p>
          {change.before !== undefined && (
            <p class="change" data-tone="error">
              <Value
                text={describeValue(before, change.path, change.before)}
                label={t(change.after === undefined ? "options_removed" : "options_was")}
              />
            </p>
          )}
          {change.after !== undefined && (
            <p class="change" data-tone="success">
              <Value
                text={describeValue(after, change.path, change.after)}
                label={t(change.before === undefined ? "options_added" : "options_becomes")}
              />
            </p>
          )}
        </li>
      )}
    </Paged>
  );
}
