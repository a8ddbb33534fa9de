import type { TeamPageRequests } from "../../model/requests/team.ts";
import type { Team } from "../../model/team.ts";
import { browser } from "../../platform/browser.ts";
import { t } from "../../platform/i18n.ts";
import { teamAddress } from "../../profiles/team/address.ts";
import { isSame } from "../../profiles/team/editions.ts";
import { clearCounts, readCounts } from "../counting.ts";
import type { Feature, PageHandlers } from "../feature.ts";
import { guardedTabs } from "../guarding/tab-state.ts";
import { onStoreChange, readTeams } from "../storing/store.ts";
import { approveUpdate, follow, markNoteRead, pauseProfile, unfollow } from "../storing/team-writes.ts";
import { ALARM, checkOnStart, checkTeams, isDue } from "./checking.ts";
import { download } from "./download.ts";
import { flagNews, newsFor } from "./news.ts";

function checkedAddress(text: string): string {
  const address = teamAddress(text);
  if ("problem" in address) throw new Error(t(address.problem));
  return address.url;
}

async function checkNow(id: string): Promise<ReturnType<TeamPageRequests["checkTeam"]>> {
  const isIt = (team: Team): boolean => team.id === id;
  const before = (await readTeams()).find(isIt);
  await checkTeams(isIt);
  const after = (await readTeams()).find(isIt);
  if (!after || after.check?.failure) return "failed";
  return after.pending ? "waiting" : isSame(before?.copy, after.copy) ? "unchanged" : "updated";
}

const page: PageHandlers<TeamPageRequests> = {
  async previewTeam({ url }): Promise<ReturnType<TeamPageRequests["previewTeam"]>> {
    const answer = await download(checkedAddress(url));
    return "isUnchanged" in answer ? { reasons: [t("team_serverError", { status: 304 })] } : answer;
  },
  followTeam: ({ url, fetched }) => follow(checkedAddress(url), fetched),
  unfollowTeam: ({ id, keepCopy }) => unfollow(id, keepCopy),
  checkTeam: ({ id }) => checkNow(id),
  approveUpdate: ({ id, edition }) => approveUpdate(id, edition),
  pauseTeamProfile: ({ id, name, paused }) => pauseProfile(id, name, paused),
  markNoteRead: ({ id }) => markNoteRead(id),
  teamNews: ({ tabId }) => newsFor(tabId),
  readCounts,
  clearCounts,
};

export const following: Feature = {
  page,
  listen(): void {
    const check = (isWanted: (team: Team) => boolean): void => void checkTeams(isWanted).catch(console.warn);
    // A policy may have brought an address. The write that did so does not wait for the server.
    onStoreChange(() => check((team) => !team.check));
    onStoreChange(async () => Promise.all((await guardedTabs()).map((tabId) => flagNews(tabId, true))));
    browser.alarms.onAlarm.addListener(({ name }) => name === ALARM && check(isDue));
    browser.permissions.onAdded.addListener(() => check((team) => team.check?.failure !== undefined));
    void checkOnStart().catch(console.warn);
  },
};
