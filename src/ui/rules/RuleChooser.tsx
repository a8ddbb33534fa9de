import type { TargetedKeyboardEvent, VNode } from "preact";
import { useState } from "preact/hooks";
import { t, translate } from "../../platform/i18n.ts";
import { SearchField } from "../SearchField.tsx";
import { searchFor } from "../search.ts";
import { type RuleInfo, ruleHelp, ruleTitle } from "./catalog.ts";

/** Rules whose title matches come before those that match only in their description. */
function findRules(catalog: readonly RuleInfo[], query: string): RuleInfo[] {
  if (!query.trim()) return [...catalog];
  const matches = searchFor(query);
  const byTitle = catalog.filter((rule) => matches(ruleTitle(rule), rule.name));
  const byHelp = catalog.filter((rule) => matches(ruleTitle(rule), ruleHelp(rule)));
  // A rule may stand in several groups.
  return [...new Map([...byTitle, ...byHelp].map((rule) => [rule.name, rule])).values()];
}

function moveFocus(event: TargetedKeyboardEvent<HTMLElement>): void {
  const step = event.key === "ArrowDown" ? 1 : event.key === "ArrowUp" ? -1 : 0;
  if (step === 0 || event.isComposing) return;
  event.preventDefault();
  const stops = [...event.currentTarget.querySelectorAll<HTMLElement>("input, button")];
  stops[stops.indexOf(event.target as HTMLElement) + step]?.focus();
}

interface RuleChooserProps {
  catalog: readonly RuleInfo[];
  onChoose: (rule: RuleInfo) => void;
}

/** A searchable list of rules. The arrow keys walk it, and Enter in the search field takes the first. */
export function RuleChooser({ catalog, onChoose }: RuleChooserProps): VNode {
  const [query, setQuery] = useState("");
  const found = findRules(catalog, query);
  const groups = Map.groupBy(found, (rule) => (query.trim() ? "" : rule.group));

  function takeFirst(event: KeyboardEvent): void {
    if (event.key !== "Enter" || event.isComposing) return;
    event.preventDefault();
    if (found[0] && query.trim()) onChoose(found[0]);
  }

  return (
    // biome-ignore lint/a11y/noStaticElementInteractions: it only moves the focus between the controls inside it
    <div class="rule-chooser stack" onKeyDown={moveFocus}>
      <SearchField
        autofocus
        label={t("ui_searchRules")}
        placeholder={t("ui_searchRulesExample")}
        value={query}
        onChange={setQuery}
        onKeyDown={takeFirst}
      />
      <div class="rule-choices stack">
        {[...groups].map(([group, rules]) => (
          <div key={group}>
            {group && <h3>{translate(`ruleGroup_${group}`) || group}</h3>}
            <ul class="plain-list">
              {rules.map((rule) => (
                <li key={rule.name}>
                  <button type="button" class="rule-choice" onClick={() => onChoose(rule)}>
                    <span class="item-title">{ruleTitle(rule)}</span> <span class="muted small">{ruleHelp(rule)}</span>
                  </button>
                </li>
              ))}
            </ul>
          </div>
        ))}
        <p class="muted" aria-live="polite">
          {found.length === 0 && t("ui_nothingMatches", { query })}
        </p>
      </div>
    </div>
  );
}
