import { MARK } from "../display/ours.ts";

const LIFE_MS = 10_000;

/** For when the enforcer, which draws all other notices, has failed. */
export function showPlainNotice(text: string): void {
  const box = Object.assign(document.createElement("div"), { textContent: text, role: "alert", popover: "manual" });
  box.setAttribute(MARK, "");
  box.style.cssText =
    "inset:16px 16px auto auto;max-width:350px;padding:10px 14px;border:2px solid #805200;border-radius:8px;" +
    "background:#fdf3d8;color:#15211f;font:13px/18px system-ui,sans-serif;pointer-events:none";
  document.documentElement.append(box);
  box.showPopover();
  setTimeout(() => box.remove(), LIFE_MS);
}
