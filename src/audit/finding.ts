import { fingerprintOf } from "../model/fingerprint.ts";
import type { Finding } from "../model/report.ts";
import type { Basis } from "./check.ts";

export type FindingDetails = Pick<Finding, "message" | "fix" | "path"> &
  Partial<Omit<Finding, "check" | "fingerprint">>;

/** Makes the findings of one frame. Those that share a check and an identity are numbered, so that none hides another. */
export class FindingMaker {
  readonly #seen = new Map<string, number>();

  /** `identity` says which element and which fault, with no position, value or translated text in it. */
  make(check: string, basis: Basis, identity: string, details: FindingDetails): Finding {
    const key = `${check} ${identity}`;
    const repeats = this.#seen.get(key) ?? 0;
    this.#seen.set(key, repeats + 1);
    const severity = details.severity ?? basis.severity;
    const advice = severity === "notice" && basis.severity !== "notice";
    return {
      check,
      ...details,
      severity,
      related: details.related ?? [],
      wcag: advice ? [] : (details.wcag ?? basis.wcag),
      fingerprint: fingerprintOf(key, repeats),
    };
  }
}
