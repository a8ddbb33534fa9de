import type { CheckState } from "../../model/team.ts";

const MINUTE = 60_000;
export const CHECK_EVERY_MS = 60 * MINUTE;
/** Soon, since a network or a VPN is often just late. */
const FIRST_RETRY_MS = 5 * MINUTE;
const LONGEST_BACK_OFF_MS = 4 * CHECK_EVERY_MS;
/** A mistaken header must not keep a team from its rules for good. */
const LONGEST_RETRY_AFTER_MS = 24 * CHECK_EVERY_MS;
const STALE_AFTER_MS = 3 * 24 * CHECK_EVERY_MS;

/** How long a `Retry-After` header asks to wait. A date is measured on the server's own clock, where it gives that. */
export function retryAfterMs(header: string | null, serverDate: string | null, now: number): number | undefined {
  const text = header?.trim() ?? "";
  const dateOf = (date: string): number =>
    /^[a-z]{3}/i.test(date) ? Date.parse(`${date.replace(/ GMT$/, "")} GMT`) : Number.NaN;
  const wait = /^\d+$/.test(text) ? Number(text) * 1000 : dateOf(text) - (dateOf(serverDate ?? "") || now);
  return wait > 0 ? Math.min(wait, LONGEST_RETRY_AFTER_MS) : undefined;
}

/** `chance` is from 0 to 1, and keeps a team's browsers from all coming back at once. */
export function afterFailure(
  before: CheckState | undefined,
  reasons: string[],
  waitMs: number | undefined,
  now: number,
  chance: number,
): CheckState {
  const count = (before?.failure?.count ?? 0) + 1;
  const backOff = Math.min(FIRST_RETRY_MS * 2 ** (count - 1), LONGEST_BACK_OFF_MS) * (1 - chance / 5);
  return {
    ...before,
    checkedAt: now,
    nextAt: Math.round(now + Math.max(backOff, waitMs ?? 0)),
    notBefore: waitMs === undefined ? undefined : now + waitMs,
    failure: { reasons, count },
  };
}

/** A time that was set before the clock was put back lies in the far future, and counts as passed. */
export function isAhead(time: number | undefined, now: number): boolean {
  return time !== undefined && time > now && time - now <= LONGEST_RETRY_AFTER_MS;
}

export function isStale({ failure, confirmedAt = 0 }: CheckState, now: number): boolean {
  return failure !== undefined && now - confirmedAt > STALE_AFTER_MS;
}
