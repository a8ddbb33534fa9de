import type { DayCount } from "../counts.ts";
import type { Edition } from "../profile.ts";
import type { Fetched, TeamNews } from "../team.ts";

export interface TeamPageRequests {
  /** Fetches a team file, and stores nothing. */
  previewTeam(request: { url: string }): Fetched | { reasons: string[] };
  /** Subscribes, starting from the very file that the person saw. */
  followTeam(request: { url: string; fetched: Fetched }): void;
  /** With `keepCopy`, its profiles become the person's own. */
  unfollowTeam(request: { id: string; keepCopy: boolean }): void;
  checkTeam(request: { id: string }): "unchanged" | "updated" | "waiting" | "failed";
  /** Refused if the update that waits is no longer this one. */
  approveUpdate(request: { id: string; edition: Edition }): void;
  pauseTeamProfile(request: { id: string; name: string; paused: boolean }): void;
  markNoteRead(request: { id: string }): void;
  /** Of the team files that concern a tab. */
  teamNews(request: { tabId: number }): TeamNews[];
  readCounts(): DayCount[];
  clearCounts(): void;
}
