import type { VNode } from "preact";
import type { FormSpec } from "../../../model/profile.ts";
import { DEFAULT_KEYS } from "../../../model/profile.ts";
import { t } from "../../../platform/i18n.ts";
import { Select } from "../../../ui/fields.tsx";
import { countSet, Fold } from "../../shell/Fold.tsx";
import { DIALECT_OPTIONS } from "../../wording/dialects.ts";
import { at, orElse, type Slot } from "../draft/slot.ts";
import { CheckControl, LinesControl, labelOf, TextControl } from "../parts/controls.tsx";

export function FormSettings({ form }: { form: Slot<FormSpec> }): VNode {
  const { selector, submit, ignore, keys, changedOnly, pageRules, events } = form.value;
  const dialect = orElse(at(form, "dialect"), "formproof");
  const classes = orElse(at(form, "classes"), {});
  const count = countSet(
    selector,
    submit,
    ignore,
    keys,
    changedOnly,
    pageRules,
    events,
    form.value.classes,
    dialect.value !== "formproof",
  );
  return (
    <Fold title={t("options_formSettings")} count={count}>
      <div class="columns">
        <TextControl
          slot={orElse(at(form, "name"), "")}
          label={t("options_formName")}
          hint={t("options_formNameHint")}
        />
        <TextControl code slot={orElse(at(form, "selector"), "")} hint={t("options_formSelectorHint")} />
      </div>
      <div class="columns">
        <LinesControl code slot={orElse(at(form, "submit"), [])} hint={t("options_submitHint")} />
        <LinesControl code slot={orElse(at(form, "ignore"), [])} hint={t("options_ignoreHint")} />
      </div>
      <LinesControl code slot={orElse(at(form, "keys"), DEFAULT_KEYS)} hint={t("options_keysHint")} />
      <div class="columns">
        <Select
          label={labelOf(dialect)}
          hint={t("options_dialectHint")}
          options={DIALECT_OPTIONS}
          disabled={form.readOnly}
          value={dialect.value}
          onChange={dialect.set}
        />
        <TextControl code slot={orElse(at(classes, "invalid"), "")} label={t("options_invalidClass")} />
        <TextControl code slot={orElse(at(classes, "valid"), "")} label={t("options_validClass")} />
      </div>
      <CheckControl slot={orElse(at(form, "changedOnly"), false)} hint={t("options_changedOnlyHint")} />
      <CheckControl slot={orElse(at(form, "pageRules"), false)} hint={t("options_pageRulesHint")} />
      <CheckControl slot={orElse(at(form, "events"), false)} hint={t("options_eventsHint")} />
    </Fold>
  );
}
