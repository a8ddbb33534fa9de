import type { VNode } from "preact";
import type { Profile } from "../../model/profile.ts";
import { t } from "../../platform/i18n.ts";
import { Paged } from "../shell/Paged.tsx";
import { describePlace } from "../wording/places.ts";
import { describeValue } from "../wording/values.ts";
import { type Change, changesBetween } from "./diff.ts";
import { excerptAgainst } from "./shorten.ts";

interface Versions {
  before: Profile;
  after: Profile;
}

function ChangeItem({ change, before, after }: Versions & { change: Change }): VNode {
  const { path, pathBefore = path } = change;
  const was = change.before === undefined ? undefined : describeValue(before, pathBefore, change.before);
  const becomes = change.after === undefined ? undefined : describeValue(after, path, change.after);
  const sides = [
    { tone: "error", text: was, other: becomes, label: becomes === undefined ? "options_removed" : "options_was" },
    { tone: "success", text: becomes, other: was, label: was === undefined ? "options_added" : "options_becomes" },
  ] as const;
  return (
    <li>
      <p>{becomes === undefined ? describePlace(before, pathBefore) : describePlace(after, path)}</p>
      {sides.map(
        ({ tone, text, other = "", label }) =>
          text !== undefined && (
            <p key={tone} class="change" data-tone={tone}>
              <span class="change-kind">{t(label)}</span> <span class="grow">{excerptAgainst(text, other)}</span>
            </p>
          ),
      )}
    </li>
  );
}

/** What becomes different if `after` takes the place of `before`. */
export function ChangeList(versions: Versions): VNode {
  const changes = changesBetween(versions.before, versions.after);
  if (changes.length === 0) return <p class="muted">{t("options_noDifference")}</p>;
  return (
    <Paged items={changes} pageSize={20} class="changes stack">
      {(change, index) => <ChangeItem key={index} change={change} {...versions} />}
    </Paged>
  );
}
