import { scriptsFor, usedLists } from "../../engine/needs.ts";
import { fingerprintOf } from "../../model/fingerprint.ts";
import { memo } from "../../model/memo.ts";
import { own } from "../../model/own.ts";
import type { List, Lists } from "../../model/profile.ts";
import type { GuardPart, GuardProfile, ListsPart } from "../../model/requests/guard.ts";
import { type FrameTarget, injectData } from "../frames.ts";
import { SCRIPTS } from "./scripts.ts";

const fingerprintOfList = memo((list: List) => fingerprintOf(JSON.stringify(list)));

function partFor(lists: Lists): ListsPart | undefined {
  const prints = Object.entries(lists).flatMap(([name, list]) => [name, fingerprintOfList(list)]);
  return prints.length > 0 ? `lists ${fingerprintOf(...prints)}` : undefined;
}

/** A profile as a frame gets it. Its lists can be megabytes, so they wait until a person uses the page. */
export function withoutLists(profile: GuardProfile): GuardProfile {
  const { lists: _lists, ...rest } = profile;
  return { ...rest, listsPart: partFor(usedLists(profile)) };
}

/** What the rules of these profiles need beside the engine. */
export function partsFor(profiles: GuardProfile[]): GuardPart[] {
  return [
    ...new Set(profiles.flatMap(scriptsFor)),
    ...profiles.flatMap((profile) => partFor(usedLists(profile)) ?? []),
  ];
}

/** Lists are taken only from `profiles`, which are those that the frame may know. */
export async function injectParts(frame: FrameTarget, parts: GuardPart[], profiles: GuardProfile[]): Promise<void> {
  function inject(part: GuardPart): Promise<unknown> | undefined {
    const script = own(SCRIPTS, part);
    if (script) return script.inject(frame);
    const lists = profiles.map(usedLists).find((each) => partFor(each) === part);
    return lists && injectData(frame, part, lists);
  }
  await Promise.all(parts.map(inject));
}
