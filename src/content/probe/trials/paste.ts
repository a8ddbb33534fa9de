import { leave } from "../../../dom/typing/events.ts";
import { assign, cancelsPaste } from "../../../dom/typing/type.ts";
import type { TextField } from "../form/text-field.ts";
import type { FormDriver } from "./form-driver.ts";

const PASTED = /^(?:password|pin|one-time-code|email|email-or-username|cc-number|cc-csc)$/;

/** Whether a listener cancels a paste without putting the text anywhere itself. */
export async function blocksPaste(field: TextField, driver: FormDriver): Promise<boolean> {
  const { stage, form } = driver;
  const text = driver.usualText(field);
  if (!text || !field.isUsable || !PASTED.test(field.facts.purpose ?? "")) return false;
  stage.proceed();
  stage.pace.begin();
  assign(field.element, "");
  await stage.pace.betweenKeys();
  // A code may be spread over several fields.
  const values = (): string => JSON.stringify(form.fields.map(({ element }) => element.value));
  const before = values();
  const isCancelled = cancelsPaste(field.element, text);
  if (isCancelled) await stage.pace.settle(true);
  const isBlocked = isCancelled && values() === before;
  leave(field.element);
  return isBlocked;
}
