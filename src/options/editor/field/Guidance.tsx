import type { VNode } from "preact";
import { helpLinks } from "../../../model/profile.ts";
import { t } from "../../../platform/i18n.ts";
import { readCalls } from "../../../rules/syntax.ts";
import { Fold } from "../../shell/Fold.tsx";
import type { Slot } from "../draft/slot.ts";
import { at } from "../draft/slot.ts";
import { TextControl } from "../parts/controls.tsx";
import { ByRuleEditor } from "../parts/MessagesEditor.tsx";
import type { FieldProps } from "./props.ts";

export function Guidance({ form, field }: FieldProps): VNode {
  const help = at(field, "help");
  const links: Slot<Record<string, string>> = {
    ...help,
    value: helpLinks(field.value),
    set: (changed) => help.set(Object.keys(changed).length > 0 ? changed : undefined),
  };
  const rules = readCalls(field.value.rules, form.dialect)?.map(({ name }) => name);
  return (
    <Fold title={t("options_key_help")} count={Object.keys(links.value).length} intro={t("options_helpIntro")}>
      <ByRuleEditor slot={links} rules={rules} addLabel={t("options_addLink")}>
        {(link) => (
          <TextControl
            code
            inputMode="url"
            slot={link}
            label={t("options_link")}
            placeholder="https://wiki.example.com/orders"
          />
        )}
      </ByRuleEditor>
    </Fold>
  );
}
