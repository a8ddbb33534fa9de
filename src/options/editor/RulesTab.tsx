import type { VNode } from "preact";
import { useRef } from "preact/hooks";
import type { FormSpec, Profile } from "../../model/profile.ts";
import { t } from "../../platform/i18n.ts";
import { Button } from "../../ui/Button.tsx";
import { Segmented } from "../../ui/toggles.tsx";
import { modeOptions } from "../wording/modes.ts";
import { formTitle } from "../wording/places.ts";
import { useEditing } from "./context.ts";
import { at, orElse, type Slot } from "./draft/slot.ts";
import { FormCard } from "./form/FormCard.tsx";
import { CheckControl, LinesControl, labelOf, TextControl } from "./parts/controls.tsx";
import { SiteTester } from "./SiteTester.tsx";

function Basics({ profile }: { profile: Slot<Profile> }): VNode {
  const mode = orElse(at(profile, "mode"), "block");
  return (
    <div class="card basics">
      <div class="stack">
        <TextControl slot={at(profile, "name")} label={t("options_profileName")} />
        <LinesControl slot={at(profile, "sites")} placeholder="crm.example.com" hint={t("options_sitesHint")} />
      </div>
      <SiteTester sites={profile.value.sites} />
      <Segmented
        label={labelOf(mode)}
        hint={t(`options_modeHint_${mode.value}`)}
        options={modeOptions()}
        disabled={profile.readOnly}
        value={mode.value}
        onChange={mode.set}
      />
      <CheckControl slot={orElse(at(profile, "override"), true)} hint={t("options_overrideHint")} />
    </div>
  );
}

export function RulesTab({ profile }: { profile: Slot<Profile> }): VNode {
  const { undoable } = useEditing();
  const addButton = useRef<HTMLButtonElement>(null);
  const forms = at(profile, "forms");

  function add(form: FormSpec): void {
    forms.set([...forms.value, form]);
  }

  function remove(index: number, name: string): void {
    addButton.current?.focus();
    undoable(t("options_removedItem", { name }), () => forms.set(forms.value.toSpliced(index, 1)));
  }

  return (
    <>
      <Basics profile={profile} />
      {forms.value.map((form, index) => {
        const title = formTitle(form, index);
        const slot: Slot<FormSpec> = at(forms, index);
        return <FormCard key={index} form={slot} title={title} onAddForm={add} onRemove={() => remove(index, title)} />;
      })}
      {!profile.readOnly && (
        <div>
          <Button ref={addButton} variant="ghost" icon="plus" onClick={() => add({ fields: {} })}>
            {t("options_addForm")}
          </Button>
        </div>
      )}
    </>
  );
}
