import { carries } from "../seal/content.ts";
import type { Attempt } from "../seal/protocol.ts";
import type { Observation } from "../watch/observation.ts";

/** How the page answered one set of values. */
export interface Take {
  typed: Observation;
  /** Absent when no save was tried. */
  saved?: Observation;
}

export const lastOf = (take: Take): Observation => take.saved ?? take.typed;

/** What a save tried to send. Analytics fire on any click, so requests with the form's values in them come first. */
export function sendsOf({ typed, saved }: Take): Attempt[] {
  const attempts = saved?.attempts ?? [];
  const values = [...typed.fields.values()].map(({ value }) => value).filter((value) => value.length > 1);
  const laden = attempts.filter(
    ({ channel, content }) => channel === "submit" || values.some((value) => carries(content, value)),
  );
  return laden.length > 0 ? laden : attempts.filter(({ channel }) => channel !== "ping");
}
