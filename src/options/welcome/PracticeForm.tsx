import type { TargetedEvent, VNode } from "preact";
import { useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import { compileForm } from "../../engine/complete.ts";
import { t, translate } from "../../platform/i18n.ts";
import { Button } from "../../ui/Button.tsx";
import { TextField } from "../../ui/fields.tsx";
import { Notice } from "../../ui/Notice.tsx";

/** Each starts with a slip that is easy to overlook. */
const FIELDS = [
  {
    key: "email",
    rules: "required|email",
    slip: "ana@example..com",
    input: { inputMode: "email", autocomplete: "email" },
  },
  { key: "quantity", rules: "required|integer|between:1,99", slip: "1O", input: { inputMode: "numeric" } },
  { key: "delivery", rules: "required|date", slip: "2030-02-30", input: {} },
] as const;

export function PracticeForm(): VNode {
  const [values, setValues] = useState<Record<string, string>>(
    Object.fromEntries(FIELDS.map(({ key, slip }) => [key, slip])),
  );
  const [visited, setVisited] = useState<readonly string[]>([]);
  const [attempt, setAttempt] = useState<{ saved: boolean }>();
  const form = useRef<HTMLFormElement>(null);
  const validator = useMemo(
    () => compileForm({}, { fields: Object.fromEntries(FIELDS.map(({ key, rules }) => [key, rules])) }, { translate }),
    [],
  );
  const { valid, errors } = validator.validate(values);

  useLayoutEffect(() => {
    if (attempt) form.current?.querySelector<HTMLElement>("[aria-invalid=true]")?.focus();
  }, [attempt]);

  function save(event: TargetedEvent): void {
    event.preventDefault();
    setVisited(FIELDS.map(({ key }) => key));
    setAttempt({ saved: valid });
  }

  function change(key: string, value: string): void {
    setValues({ ...values, [key]: value });
    setAttempt(undefined);
  }

  return (
    <form ref={form} class="card stack" aria-labelledby="practice-title" onSubmit={save}>
      <div>
        <h2 id="practice-title">{t("options_practice")}</h2>
        <p class="muted">{t("options_practiceIntro")}</p>
      </div>
      {FIELDS.map(({ key, input }) => (
        <TextField
          key={key}
          {...input}
          required
          label={t(`options_practice_${key}`)}
          value={values[key] ?? ""}
          error={visited.includes(key) ? errors[key]?.[0]?.message : undefined}
          onChange={(value) => change(key, value)}
          onBlur={() => setVisited([...visited, key])}
        />
      ))}
      <div>
        {/* A message that appeared on blur would move the button from under the pointer. */}
        <Button variant="primary" type="submit" onMouseDown={(event) => event.preventDefault()}>
          {t("options_practiceSave")}
        </Button>
      </div>
      <div role="status">
        {attempt && (
          <Notice tone={attempt.saved ? "success" : "warning"}>
            {t(attempt.saved ? "options_practicePassed" : "options_practiceStopped")}
          </Notice>
        )}
      </div>
    </form>
  );
}
