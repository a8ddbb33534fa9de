import type { VNode } from "preact";
import { Icon } from "../../../ui/Icon.tsx";
import { TONE_ICONS, type Tone } from "../../../ui/tone.ts";

export interface VerdictText {
  tone: Tone;
  text: string;
}

/** The answer under a box for trying something out, read out as it changes. */
export function Verdict({ verdict: { tone, text } }: { verdict: VerdictText }): VNode {
  return (
    <p class="verdict" data-tone={tone} aria-live="polite">
      <Icon name={TONE_ICONS[tone]} />
      <span class="grow">{text}</span>
    </p>
  );
}
