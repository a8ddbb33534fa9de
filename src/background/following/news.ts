import { hostOfTeam, type Team, type TeamNews } from "../../model/team.ts";
import { browser } from "../../platform/browser.ts";
import { profilesAt } from "../../profiles/sites.ts";
import { isStale } from "../../profiles/team/timing.ts";
import { setBadge } from "../badge.ts";
import { readTeams } from "../storing/store.ts";

function newsOf(team: Team): TeamNews {
  const { id, copy, pending, check, isNoteUnread } = team;
  const stale =
    check && isStale(check, Date.now())
      ? { since: check.confirmedAt, reason: check.failure?.reasons[0] ?? "" }
      : undefined;
  return {
    id,
    host: hostOfTeam(team),
    note: isNoteUnread ? copy?.note : undefined,
    isWaiting: pending !== undefined,
    stale,
  };
}

/** Nothing says which sites a file is for that has never arrived, so that one concerns every tab. */
function concerns({ copy, pending }: Team, url: URL | null): boolean {
  return !copy || (url !== null && profilesAt([...copy.profiles, ...(pending?.profiles ?? [])], url).length > 0);
}

export async function newsFor(tabId: number): Promise<TeamNews[]> {
  const teams = await readTeams();
  if (teams.length === 0) return [];
  const url = URL.parse((await browser.tabs.get(tabId)).url ?? "");
  return teams
    .filter((team) => concerns(team, url))
    .map(newsOf)
    .filter(({ note, isWaiting, stale }) => note || isWaiting || stale);
}

/** Few people open the popup unasked, so the toolbar button shows that it has something to say. */
export async function flagNews(tabId: number, evenIfNone: boolean): Promise<void> {
  const { length } = await newsFor(tabId).catch(() => []);
  if (length > 0 || evenIfNone) await setBadge(tabId, "news", length);
}
