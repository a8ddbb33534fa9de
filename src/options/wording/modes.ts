import type { Mode } from "../../model/profile.ts";
import { t } from "../../platform/i18n.ts";
import type { Tone } from "../../ui/tone.ts";

export const MODE_TONES: Record<Mode, Tone> = { block: "brand", warn: "warning", off: "neutral" };

export function modeOptions(): { value: Mode; label: string; tone: Tone }[] {
  return (["block", "warn", "off"] as const).map((value) => ({
    value,
    label: t(`options_mode_${value}`),
    tone: MODE_TONES[value],
  }));
}
