import type { VNode } from "preact";
import { t } from "../../../platform/i18n.ts";
import { readCalls } from "../../../rules/syntax.ts";
import { ruleTitle } from "../../../ui/rules/catalog.ts";
import { Checkbox } from "../../../ui/toggles.tsx";
import { at, orElse } from "../draft/slot.ts";
import type { FieldProps } from "./props.ts";

/** Whether the field only warns, or else which of its rules do. */
export function Strictness({ form, field }: FieldProps): VNode {
  const mode = orElse(at(field, "mode"), "block");
  const warn = orElse(at(field, "warn"), []);
  const names = [
    ...new Set([...(readCalls(field.value.rules, form.dialect) ?? []).map(({ name }) => name), ...warn.value]),
  ];
  const hasChoice = mode.value === "block" && (names.length > 1 || warn.value.length > 0);
  return (
    <>
      <Checkbox
        label={t("options_warnOnly")}
        disabled={field.readOnly}
        checked={mode.value === "warn"}
        onChange={(checked) => mode.set(checked ? "warn" : "block")}
      />
      {hasChoice && (
        <fieldset class="row warned-rules">
          <legend class="muted small">{t("options_key_warn")}</legend>
          {names.map((name) => (
            <Checkbox
              key={name}
              label={t("options_quotedRule", { name: ruleTitle({ name }) })}
              disabled={field.readOnly}
              checked={warn.value.includes(name)}
              onChange={(checked) =>
                warn.set(checked ? [...warn.value, name] : warn.value.filter((each) => each !== name))
              }
            />
          ))}
        </fieldset>
      )}
    </>
  );
}
