import type { VNode } from "preact";
import type { Profile } from "../../model/profile.ts";
import { t } from "../../platform/i18n.ts";
import { Paged } from "../shell/Paged.tsx";
import { changesBetween } from "./diff.ts";
import { describePlace } from "./places.ts";

const LONGEST_VALUE = 300;

function plainly(value: unknown): string {
  if (typeof value === "boolean") return t(value ? "options_yes" : "options_no");
  if (typeof value !== "object" || value === null) return String(value);
  if (Array.isArray(value)) return value.map(plainly).join(", ");
  const entries = Object.entries(value);
  if (entries.length === 1 && "rules" in value) return plainly(value.rules);
  return entries.map(([key, inner]) => `${key}: ${plainly(inner)}`).join("; ");
}

function Value({ value, label }: { value: unknown; label: string }): VNode {
  const text = plainly(value);
  return (
    <>
      <span class="change-kind">{label}</span>
      <code>{text.length > LONGEST_VALUE ? `${text.slice(0, LONGEST_VALUE)}…` : text}</code>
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
              <Value value={change.before} label={t(change.after === undefined ? "options_removed" : "options_was")} />
            </p>
          )}
          {change.after !== undefined && (
            <p class="change" data-tone="success">
              <Value
                value={change.after}
                label={t(change.before === undefined ? "options_added" : "options_becomes")}
              />
            </p>
          )}
        </li>
      )}
    </Paged>
  );
}
