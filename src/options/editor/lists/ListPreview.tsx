import type { VNode } from "preact";
import type { List } from "../../../model/profile.ts";
import { shortened } from "../../../model/text.ts";
import { t } from "../../../platform/i18n.ts";

const FIRST = 5;
const LAST = 2;
const LONGEST_CELL = 60;

/** The first entries and the last, where a line of totals would stand. */
export function ListPreview({ list }: { list: List }): VNode {
  const shown = list.length > FIRST + LAST + 1 ? [...list.slice(0, FIRST), "…", ...list.slice(-LAST)] : list;
  return (
    <table class="records">
      <caption class="field-label">{t("options_listPreview")}</caption>
      <tbody>
        {shown.map((entry, index) => (
          <tr key={index}>
            {[entry].flat().map((cell, column) => (
              <td key={column}>{shortened(cell, LONGEST_CELL)}</td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}
