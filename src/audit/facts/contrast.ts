import type { Contrast } from "../../model/snapshot.ts";
import type { Issue } from "../check.ts";

/** One finding for each pair of colours, since one rule of a style sheet mends them all. */
export function contrastIssue({
  ratio,
  needed,
  colour,
  backdrop,
}: Contrast): Pick<Issue, "params" | "variant" | "once" | "anywhere"> {
  // Rounding up could make it seem to be enough.
  const params = { ratio: Math.floor(ratio * 100) / 100, needed, colour, backdrop };
  return { params, variant: `${colour} ${backdrop}`, once: true, anywhere: true };
}
