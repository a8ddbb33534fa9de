import { attribute, isConnected } from "../../../dom/access.ts";
import { sendAgain } from "./replay.ts";

const SETTINGS = ["action", "method", "enctype", "target", "accept-charset", "rel"];

interface Snapshot {
  settings: (string | null)[];
  entries: [string, FormDataEntryValue][];
}

function snapshotOf(form: HTMLFormElement): Snapshot {
  const entries: Snapshot["entries"] = [];
  new FormData(form).forEach((value, name) => void entries.push([name, value]));
  return { settings: SETTINGS.map((name) => attribute(form, name)), entries };
}

function describe(snapshot: Snapshot): string {
  return JSON.stringify(snapshot, (_, value: unknown) => (value instanceof File ? value.name : value));
}

function inputFor([name, value]: [string, FormDataEntryValue]): HTMLInputElement {
  const input = Object.assign(document.createElement("input"), { name });
  if (typeof value === "string") return Object.assign(input, { type: "hidden", value });
  const transfer = new DataTransfer();
  if (value.name) transfer.items.add(value);
  return Object.assign(input, { type: "file", files: transfer.files });
}

function send({ settings, entries }: Snapshot): void {
  const form = document.createElement("form");
  form.hidden = true;
  for (const [index, name] of SETTINGS.entries()) {
    const value = settings[index];
    if (typeof value === "string") form.setAttribute(name, value);
  }
  form.append(...entries.map(inputFor));
  document.documentElement.append(form);
  sendAgain(form);
  Element.prototype.remove.call(form);
}

/**
 * Scripts remove, reset or retarget a form straight after `submit()`, as they take it to be sent. If that happens to
 * one that is being held, it can no longer be checked, so what it held is sent at once.
 */
export function rescueIfChanged(form: HTMLFormElement, rescue: (sendCopy: () => void) => void): void {
  const held = snapshotOf(form);
  setTimeout(() => {
    if (!isConnected(form) || describe(snapshotOf(form)) !== describe(held)) rescue(() => send(held));
  });
}
