import { attribute } from "./access.ts";

/** The first word of `role`, in lower case. Later words are fallbacks for old browsers. */
export function explicitRole(element: Element): string {
  return attribute(element, "role")?.trim().toLowerCase().split(/\s+/)[0] ?? "";
}

export function isEditingHost(element: Element): boolean {
  return /^(?:|true|plaintext-only)$/i.test(attribute(element, "contenteditable") ?? "false");
}
