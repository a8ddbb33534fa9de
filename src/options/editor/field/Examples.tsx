import type { VNode } from "preact";
import { useRef } from "preact/hooks";
import type { ExampleValue, FieldSpec } from "../../../model/profile.ts";
import { t } from "../../../platform/i18n.ts";
import { Badge } from "../../../ui/Badge.tsx";
import { Button, IconButton } from "../../../ui/Button.tsx";
import { at, orElse, type Slot } from "../draft/slot.ts";
import { Place, ProblemText } from "../parts/Place.tsx";

const KINDS = ["valid", "invalid"] as const;

interface ExamplesProps {
  slot: Slot<NonNullable<FieldSpec["examples"]>>;
  /** The value being tried, with its verdict. */
  candidate?: { kind: (typeof KINDS)[number]; value: ExampleValue };
}

export function Examples({ slot, candidate }: ExamplesProps): VNode {
  const box = useRef<HTMLDivElement>(null);
  const listOf = (kind: (typeof KINDS)[number]): Slot<ExampleValue[]> => orElse(at(slot, kind), []);
  const examples = KINDS.flatMap((kind) =>
    listOf(kind).value.map((value, index) => ({ kind, index, text: JSON.stringify(value) })),
  );
  const isNew = candidate && !examples.some(({ text }) => text === JSON.stringify(candidate.value));

  // The button that was used goes away, so the focus returns to the value being tried.
  function change(kind: (typeof KINDS)[number], edit: (values: ExampleValue[]) => ExampleValue[]): void {
    box.current?.closest(".try-box")?.querySelector<HTMLElement>("input, textarea")?.focus();
    listOf(kind).set(edit(listOf(kind).value));
  }

  return (
    <div ref={box} class="examples stack">
      {isNew && !slot.readOnly && (
        <Button small icon="plus" onClick={() => change(candidate.kind, (values) => [...values, candidate.value])}>
          {t(`options_keepExample_${candidate.kind}`)}
        </Button>
      )}
      {examples.length > 0 && (
        <Place path={slot.path}>
          <div>
            <h4>{t("options_key_examples")}</h4>
            <p class="muted small">{t("options_examplesHint")}</p>
          </div>
          <ul class="plain-list">
            {examples.map(({ kind, index, text }) => (
              <li key={`${kind} ${index}`}>
                <div class="example">
                  <Badge tone={kind === "valid" ? "success" : "error"}>{t(`options_key_${kind}`)}</Badge>
                  <code class="grow">{text}</code>
                  {!slot.readOnly && (
                    <IconButton
                      small
                      icon="close"
                      label={t("options_removeExample", { value: text })}
                      onClick={() => change(kind, (values) => values.toSpliced(index, 1))}
                    />
                  )}
                </div>
                <ProblemText path={[...slot.path, kind, index]} />
              </li>
            ))}
          </ul>
        </Place>
      )}
    </div>
  );
}
