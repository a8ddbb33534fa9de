import type { IconName } from "./Icon.tsx";

/** As `data-tone`, it sets `--tone` and `--tone-soft` for an element and its children. */
export type Tone = "neutral" | "brand" | "info" | "success" | "warning" | "error";

export const TONE_ICONS: Record<Tone, IconName> = {
  neutral: "info",
  brand: "shield",
  info: "info",
  success: "success",
  warning: "warning",
  error: "error",
};
