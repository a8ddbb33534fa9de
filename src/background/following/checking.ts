import { errorMessage } from "../../model/error.ts";
import type { Team } from "../../model/team.ts";
import { browser } from "../../platform/browser.ts";
import { afterFailure, CHECK_EVERY_MS, isAhead } from "../../profiles/team/timing.ts";
import { readTeams } from "../storing/store.ts";
import { noteAnswer, noteFailure } from "../storing/team-writes.ts";
import { download } from "./download.ts";

export const ALARM = "team-files";
/** An alarm may ring a little early, and those that are nearly due need no second one. */
const SLACK_MS = 30_000;
/** In the session's store: set once the checks for this start of the browser are done. */
const STARTED = "teamsChecked";

const running = new Map<string, Promise<void>>();

async function fetchAndStore({ id, url, copy, check }: Team): Promise<void> {
  const fail = (reasons: string[], waitMs?: number): Promise<void> =>
    noteFailure(id, afterFailure(check, reasons, waitMs, Date.now(), Math.random()));
  const answer = await download(url, copy && check);
  if ("reasons" in answer) return fail(answer.reasons, answer.waitMs);
  await noteAnswer(id, "edition" in answer ? answer : { ...check }).catch((error: unknown) =>
    fail([errorMessage(error)]),
  );
}

/** A browser may drop its alarms, so this runs at each start of the worker. The period outlives a worker that is stopped halfway. */
export async function schedule(): Promise<void> {
  const now = Date.now();
  const times = (await readTeams()).map(({ check }) =>
    check && isAhead(check.nextAt, now) ? check.nextAt : now + SLACK_MS,
  );
  if (times.length === 0) await browser.alarms.clear(ALARM);
  else await browser.alarms.create(ALARM, { when: Math.min(...times), periodInMinutes: CHECK_EVERY_MS / 60_000 });
}

/** Checks the wanted files, but none whose server has asked for a pause. One that is being checked is not asked twice. */
export async function checkTeams(isWanted: (team: Team) => boolean): Promise<void> {
  const teams = (await readTeams()).filter((team) => isWanted(team) && !isAhead(team.check?.notBefore, Date.now()));
  for (const team of teams.filter(({ id }) => !running.has(id)))
    running.set(
      team.id,
      fetchAndStore(team).finally(() => running.delete(team.id)),
    );
  await Promise.all(teams.map(({ id }) => running.get(id)));
  await schedule();
}

export function isDue({ check }: Team): boolean {
  return !isAhead(check?.nextAt, Date.now() + SLACK_MS);
}

export async function checkOnStart(): Promise<void> {
  const hasStarted = (await browser.storage.session.get(STARTED))[STARTED] === true;
  await checkTeams((team) => !hasStarted || isDue(team));
  await browser.storage.session.set({ [STARTED]: true });
}
