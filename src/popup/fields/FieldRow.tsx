import type { VNode } from "preact";
import type { FieldReport } from "../../model/report.ts";
import { t } from "../../platform/i18n.ts";
import { oneLine } from "../../reports/visible.ts";
import { Icon } from "../../ui/Icon.tsx";
import type { Outline } from "../report/use-outline.ts";

const STATES = {
  valid: { tone: "success", icon: "check" },
  unfilled: { tone: "neutral", icon: "edit" },
  invalid: { tone: "error", icon: "error" },
} as const;

function Codes({ codes = [] }: { codes?: string[] }): VNode {
  return (
    <td>
      {codes.map((code) => (
        <code key={code}>{oneLine(code)}</code>
      ))}
    </td>
  );
}

export function FieldRow({ field, outline }: { field: FieldReport; outline: Outline }): VNode {
  const { accessibleName, name, type, constraints, rules, valid, unfilled, path } = field;
  const kind = valid ? "valid" : unfilled ? "unfilled" : "invalid";
  const state = t(`popup_${kind}`);
  return (
    <tr>
      <th scope="row">
        <button
          type="button"
          class="field-name"
          data-portion="field"
          data-tone={accessibleName ? "brand" : "error"}
          title={t("popup_showInPage")}
          onClick={() => outline([path], { reveal: true })}
        >
          {oneLine(accessibleName) || t("popup_noName")}
        </button>
        <span class="muted">{oneLine(name ? `${type} · ${name}` : type)}</span>
      </th>
      <Codes codes={constraints} />
      <Codes codes={rules} />
      <td class="field-state" data-tone={STATES[kind].tone} title={state}>
        <Icon name={STATES[kind].icon} /> <span>{state}</span>
      </td>
    </tr>
  );
}
